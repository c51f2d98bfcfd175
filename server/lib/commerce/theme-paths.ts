/** Where a theme shows a page, or an article of a blog. */
export interface ThemeAddress {
  handle: string
  /** Only an article has one. */
  blog?: { handle: string }
}

export function blogPath(handle: string): string {
  return `/blogs/${encodeURIComponent(handle)}`
}

export function themePath({ handle, blog }: ThemeAddress): string {
  const folder = blog ? blogPath(blog.handle) : '/pages'
  return `${folder}/${encodeURIComponent(handle)}`
}

/** A tag or a name as a theme spells it in a path. Latin letters lose their accents. */
export function toHandle(name: string): string {
  const unaccented = name.normalize('NFD').replace(/(?<=\p{Script=Latin})\p{M}+/gu, '')
  const unquoted = unaccented.normalize('NFC').toLowerCase().replace(/['’"]/g, '')
  const words = unquoted.match(/[\p{L}\p{M}\p{N}_]+/gu) ?? []
  return words.join('-')
}
