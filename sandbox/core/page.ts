import { getHeader, readRawBody, setHeaders, setResponseStatus } from 'h3'
import type { H3Event } from 'h3'
import { html, Markup } from './html'

const STYLE = new Markup(`
  * { box-sizing: border-box }
  body { margin: 0; font: 16px/1.5 system-ui, sans-serif; color: #1d1d1b; background: #f6f5f2 }
  header {
    padding: 0.6rem 1rem;
    font-size: 0.875rem;
    text-align: center;
    color: #fff;
    background: #1d1d1b;
  }
  main {
    max-width: 34rem;
    margin: clamp(1rem, 5vw, 3rem) auto;
    padding: clamp(1.25rem, 5vw, 2.5rem);
    border: 1px solid #e2dfd8;
    background: #fff;
  }
  h1 { margin: 0 0 1.25rem; font-size: 1.5rem }
  a { color: inherit }
  small { display: block; color: #5f5b54 }

  table { width: 100%; margin-bottom: 1.5rem; border-collapse: collapse }
  th, td { padding: 0.6rem 0; border-bottom: 1px solid #e2dfd8; font-weight: 400; text-align: left }
  td { padding-left: 1rem; text-align: right; white-space: nowrap }
  tr:last-child > * { border: 0; font-weight: 600 }

  label { display: block; margin-bottom: 1rem }
  input, button {
    width: 100%;
    min-height: 3rem;
    margin-top: 0.25rem;
    padding: 0 0.8rem;
    border: 1px solid #5f5b54;
    font: inherit;
  }
  button { color: #fff; background: #1d1d1b; cursor: pointer }
  [role='alert'] { color: #a03318 }
`)

/** One of the sandbox's own pages, which all say what they are. */
export function sandboxPage(event: H3Event, title: string, body: Markup, status = 200): string {
  setResponseStatus(event, status)
  setHeaders(event, {
    'content-type': 'text/html; charset=utf-8',
    'cache-control': 'no-store',
    'x-frame-options': 'DENY',
  })
  const page = html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width,initial-scale=1" />
      <link rel="icon" href="data:," />
      <title>${title}</title>
      <style>
        ${STYLE}
      </style>
      <header>
        This is the sandbox, a stand-in for Shopify. Nothing here is real, and nothing is charged.
      </header>
      <main>
        <h1>${title}</h1>
        ${body}
      </main>
    </html>`
  return page.text
}

/** The fields of a posted form. Any other body has none. */
export async function readForm(event: H3Event): Promise<URLSearchParams> {
  const contentType = getHeader(event, 'content-type') ?? ''
  if (!contentType.startsWith('application/x-www-form-urlencoded')) return new URLSearchParams()
  return new URLSearchParams(await readRawBody(event))
}
