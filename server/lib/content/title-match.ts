/** These put no spaces between words, so a match may begin anywhere. */
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u

/** In lower case, and without accents. */
function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  return plain.match(/[\p{L}\p{N}]+/gu) ?? []
}

function hasWord(titleWords: string[], typed: string): boolean {
  if (UNSPACED_SCRIPT.test(typed)) return titleWords.some((word) => word.includes(typed))
  return titleWords.some((word) => word.startsWith(typed))
}

/** Those whose title has a word that begins with each typed one. The shortest is the closest. */
export function matchingTitles<Entry extends { title: string }>(
  entries: readonly Entry[],
  terms: string,
): Entry[] {
  const typedWords = wordsOf(terms)
  if (typedWords.length === 0) return []

  const matching = entries.filter(({ title }) => {
    const titleWords = wordsOf(title)
    return typedWords.every((typed) => hasWord(titleWords, typed))
  })
  return matching.sort((left, right) => left.title.length - right.title.length)
}
