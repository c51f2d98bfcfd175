const WORD_CHARACTER = '[\\p{L}\\p{N}]'

function wholeWordPattern(terms: string[]): RegExp {
  // Punctuation becomes a wildcard, so that a term needs no escaping.
  const alternatives = terms.map((term) => term.replace(/[^\p{L}\p{N}]/gu, '.')).join('|')
  return new RegExp(`(?<!${WORD_CHARACTER})(?:${alternatives})(?!${WORD_CHARACTER})`, 'giu')
}

/**
 * An excerpt with each term between `[h]` and `[/h]`, or null when the text has none. It begins at
 * a word up to `lead` characters before the first term, and runs twice as far after it.
 */
export function highlight(text: string, terms: string[], lead: number): string[] | null {
  const pattern = wholeWordPattern(terms)
  const firstMatch = text.search(pattern)
  if (firstMatch < 0) return null

  const wordStart = firstMatch > lead ? text.indexOf(' ', firstMatch - lead) + 1 : 0
  const excerpt = text.slice(Math.min(wordStart, firstMatch), firstMatch + 2 * lead)
  return [excerpt.replace(pattern, '[h]$&[/h]')]
}
