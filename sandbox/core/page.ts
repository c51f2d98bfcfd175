import { getHeader, readRawBody, setHeaders, setResponseStatus } from 'h3'
import type { H3Event } from 'h3'
import { html, Markup } from './html'

const STYLE = new Markup(`
  *{box-sizing:border-box}body{margin:0;font:16px/1.5 system-ui,sans-serif;color:#1d1d1b;background:#f6f5f2}
  header{background:#1d1d1b;color:#fff;text-align:center;padding:.6rem 1rem;font-size:.875rem}
  main{max-width:34rem;margin:clamp(1rem,5vw,3rem) auto;padding:clamp(1.25rem,5vw,2.5rem);background:#fff;border:1px solid #e2dfd8}
  h1{font-size:1.5rem;margin:0 0 1.25rem}table{width:100%;border-collapse:collapse;margin-bottom:1.5rem}
  th,td{padding:.6rem 0;border-bottom:1px solid #e2dfd8;text-align:left;font-weight:400}td{text-align:right;white-space:nowrap;padding-left:1rem}
  tr:last-child>*{font-weight:600;border:0}small{display:block;color:#5f5b54}a{color:inherit}
  label{display:block;margin-bottom:1rem}input,button{width:100%;min-height:3rem;font:inherit;padding:0 .8rem;margin-top:.25rem;border:1px solid #5f5b54}
  button{background:#1d1d1b;color:#fff;cursor:pointer}[role=alert]{color:#a03318}`)

/** One of the sandbox's own pages, which all say what they are. */
export function sandboxPage(event: H3Event, title: string, body: Markup, status = 200): string {
  setResponseStatus(event, status)
  setHeaders(event, {
    'content-type': 'text/html; charset=utf-8',
    'cache-control': 'no-store',
    'x-frame-options': 'DENY',
  })
  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" /><meta
        name="viewport"
        content="width=device-width,initial-scale=1"
      /><link rel="icon" href="data:," />
      <title>${title}</title
      ><style>
        ${STYLE}
      </style>
      <header>
        This is the sandbox, a stand-in for Shopify. Nothing here is real, and nothing is charged.
      </header>
      <main>
        <h1>${title}</h1>
        ${body}
      </main>
    </html>`.text
}

export async function readForm(event: H3Event): Promise<URLSearchParams> {
  return new URLSearchParams(
    getHeader(event, 'content-type')?.startsWith('application/x-www-form-urlencoded')
      ? await readRawBody(event)
      : '',
  )
}
