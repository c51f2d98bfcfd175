import { randomUUID } from 'node:crypto'

/** Nuxt's own two. Hashing every script in a page would approve an injected one too. */
const NUXT_SCRIPTS = [
  /<script type="importmap">(.*?)<\/script>/s,
  /<script>(window\.__NUXT__=\{\};.*?)<\/script>/s,
]

/** The text of the inline scripts that Nuxt writes around the app. */
export function nuxtScriptsIn(html: string): string[] {
  return NUXT_SCRIPTS.flatMap((script) => script.exec(html)?.[1] ?? [])
}

/**
 * In development Nuxt writes inline scripts for its error badge, and stamps them with any nonce
 * that a `render:html` hook adds. This adds one, and returns the source that approves them.
 */
export function approveDevScripts(head: string[]): string {
  const nonce = randomUUID()
  head.push(`<script nonce="${nonce}"></script>`)
  return `'nonce-${nonce}'`
}

/** The text of an entry of `app.head.script`, as Unhead writes it and a browser reads it. */
export function headScriptText(script: unknown): string | undefined {
  const entry: { innerHTML?: unknown; textContent?: unknown } =
    typeof script === 'string' ? { innerHTML: script } : Object(script)
  const content = entry.textContent ?? entry.innerHTML
  if (!content) return undefined
  const text = typeof content === 'string' ? content : JSON.stringify(content)
  return text.replace(/<\/script/gi, '<\\/script').replace(/\r\n?/g, '\n')
}

/** The head that Nuxt rendered, with a script before all but the charset, which must come early. */
export function withScriptFirst(head: string, script: string): string {
  return head.replace(
    /^\s*(?:<meta charset[^>]*>)?/,
    (charset) => `${charset}<script>${script}</script>`,
  )
}
