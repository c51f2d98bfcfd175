import type { BundledLanguage, Highlighter } from 'shiki'
import type { CodeLine } from '#vetrina/shared/content'

const THEME = 'github-light-high-contrast'
const MAX_HIGHLIGHTED_LENGTH = 20_000

let highlighter: Promise<Highlighter> | undefined

/** Coloured pieces of text, never HTML. Shiki is loaded by the first page that needs it. */
export async function highlight(code: string, language: string | undefined): Promise<CodeLine[]> {
  const shiki =
    language && code.length <= MAX_HIGHLIGHTED_LENGTH ? await import('shiki') : undefined
  if (!shiki || !Object.hasOwn(shiki.bundledLanguages, language!))
    return code.split('\n').map((text) => [{ text }])
  const loaded = await (highlighter ??= shiki.createHighlighter({
    themes: [THEME],
    langs: [],
    engine: shiki.createJavaScriptRegexEngine({ forgiving: true }),
  }))
  await loaded.loadLanguage(language as BundledLanguage)
  return loaded
    .codeToTokensBase(code, { lang: language as BundledLanguage, theme: THEME })
    .map((line) => line.map(({ content, color }) => ({ text: content, color })))
}
