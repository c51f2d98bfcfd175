function dashed(text: string, separators: RegExp): string {
  return text.toLowerCase().replace(separators, '-').replace(/^-|-$/g, '')
}

/** Makes a handle from a title as Shopify does: Latin letters lose their accents, other scripts stay. */
export function handleize(title: string): string {
  const unaccented = title
    .normalize('NFD')
    .replace(/(?<=\p{Script=Latin})\p{M}+/gu, '')
    .normalize('NFC')
  return dashed(unaccented.replace(/['’"]/g, ''), /[^\p{L}\p{M}\p{N}_]+/gu)
}

/** Tidies a handle that someone chose, keeping every character that is safe in a path segment. */
export function cleanHandle(handle: string): string {
  return dashed(handle.normalize('NFC'), /[\s\p{Cc}!-/:-@[-^`{-~]+/gu)
}
