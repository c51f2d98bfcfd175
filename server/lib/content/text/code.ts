import type { BundledLanguage, Highlighter } from 'shiki'
import type { CodeLine } from '#vetrina/shared/content'

const THEME = 'github-light-high-contrast'
const MAX_HIGHLIGHTED_LENGTH = 20_000

let highlighter: Promise<Highlighter> | undefined

function uncoloured(code: string): CodeLine[] {
  return code.split('\n').map((text) => [{ text }])
}

/** Coloured pieces of text, never HTML. Shiki is loaded by the first page that needs it. */
export async function highlight(code: string, language: string | undefined): Promise<CodeLine[]> {
  if (!language || code.length > MAX_HIGHLIGHTED_LENGTH) return uncoloured(code)
  const shiki = await import('shiki')
  if (!Object.hasOwn(shiki.bundledLanguages, language)) return uncoloured(code)

  highlighter ??= shiki.createHighlighter({
    themes: [THEME],
    langs: [],
    engine: shiki.createJavaScriptRegexEngine({ forgiving: true }),
  })
  const loaded = await highlighter
  const lang = language as BundledLanguage
  await loaded.loadLanguage(lang)
  return loaded
    .codeToTokensBase(code, { lang, theme: THEME })
    .map((line) => line.map(({ content, color }) => ({ text: content, color })))
}
