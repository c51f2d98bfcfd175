const LATIN_ACCENTS = /(?<=\p{Script=Latin})\p{M}+/gu
const NOT_PART_OF_A_WORD = /[^\p{L}\p{M}\p{N}_]+/gu
/** White space, control characters, and all ASCII punctuation but the underscore. */
const UNSAFE_IN_A_PATH = /[\s\p{Cc}!-/:-@[-^`{-~]+/gu

function dashed(text: string, separators: RegExp): string {
  return text.toLowerCase().replace(separators, '-').replace(/^-|-$/g, '')
}

/** Makes a handle as Shopify does: Latin letters lose their accents, and other scripts stay. */
export function handleize(title: string): string {
  const unaccented = title.normalize('NFD').replace(LATIN_ACCENTS, '').normalize('NFC')
  const unquoted = unaccented.replace(/['’"]/g, '')
  return dashed(unquoted, NOT_PART_OF_A_WORD)
}

/** Cleans a handle that someone chose, keeping every character that is safe in a path segment. */
export function cleanHandle(handle: string): string {
  return dashed(handle.normalize('NFC'), UNSAFE_IN_A_PATH)
}
