const IMAGE = /<img\b(?:"[^"]*"|[^">])*>/g
/** It takes each value whole, so that no text inside one is mistaken for an attribute. */
const ATTRIBUTE = / ([\w-]+)(?:="([^"]*)")?/g
const LOADING_ATTRIBUTES = ['loading', 'fetchpriority']

/**
 * Makes every picture in server-rendered HTML lazy, whichever component wrote it, so that none loads
 * while it is hidden. Those that were to load at once get `data-priority`, as does the first one
 * with `promotesFirst`.
 */
export function withLazyPictures(html: string, promotesFirst = false): string {
  let count = 0
  return html.replace(IMAGE, (tag) => {
    count += 1
    const attributes = [...tag.matchAll(ATTRIBUTE)]
    const isLazy = attributes.some(([, name, value]) => name === 'loading' && value === 'lazy')
    const isPromoted = promotesFirst && count === 1
    if (isLazy && !isPromoted) return tag

    const kept = attributes.filter(([, name = '']) => !LOADING_ATTRIBUTES.includes(name))
    const rest = kept.map(([attribute]) => attribute).join('')
    return `<img loading="lazy" data-priority data-allow-mismatch="attribute"${rest}>`
  })
}
