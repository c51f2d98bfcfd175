import { fileURLToPath } from 'node:url'
import { createRouter, defineEventHandler, setHeaders } from 'h3'
import { html } from '../core/html'
import type { SandboxContext, SandboxService } from '../core/service'
import { EDITOR_TOKEN } from '../datocms/project'

const TYPES = { js: 'text/javascript', css: 'text/css' }

async function bundle(): Promise<Record<string, string>> {
  const { build } = await import('esbuild')
  const define = {
    'process.env.NODE_ENV': '"production"',
    '__VUE_OPTIONS_API__': 'false',
    '__VUE_PROD_DEVTOOLS__': 'false',
    '__VUE_PROD_HYDRATION_MISMATCH_DETAILS__': 'false',
  }
  const entryPoints = ['main.ts', 'style.css'].map((file) =>
    fileURLToPath(new URL(`app/${file}`, import.meta.url)),
  )
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    write: false,
    outdir: 'studio',
    define,
    tsconfigRaw: {},
  })
  return Object.fromEntries(outputFiles.map(({ path, text }) => [path.split('.').at(-1)!, text]))
}

/** A small stand-in for DatoCMS's editor. Like the real one, it is a page that speaks to the Management API. */
export function createStudio(context: SandboxContext): SandboxService {
  let files: ReturnType<typeof bundle> | undefined
  const page = defineEventHandler(async (event) => {
    const type = /^\/studio\/app\.(js|css)$/.exec(event.path)?.[1] as keyof typeof TYPES | undefined
    setHeaders(event, {
      'content-type': `${type ? TYPES[type] : 'text/html'}; charset=utf-8`,
      'cache-control': 'no-store',
      'x-frame-options': 'DENY',
    })
    if (type) return (await (files ??= bundle()))[type]
    return html`<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1"><title>Sandbox studio</title>
<link rel="icon" href="data:,"><link rel="stylesheet" href="/studio/app.css"><body data-token="${context.token(EDITOR_TOKEN)}"><script src="/studio/app.js"></script></html>`
      .text
  })
  return { router: createRouter().get('/studio', page).get('/studio/**', page) }
}
