/** The one place where a record becomes a path. Paths have no market's prefix, and are percent-encoded here, and only here. */

export function productPath(
  handle: string,
  options: readonly { name: string; value: string }[] = [],
): string {
  const query = options
    .map(({ name, value }) => `${encodeURIComponent(name)}=${encodeURIComponent(value)}`)
    .join('&')
  return `/products/${encodeURIComponent(handle)}${query && `?${query}`}`
}

const under =
  (folder: string) =>
  (name: string): string =>
    `${folder}/${encodeURIComponent(name)}`

export const collectionPath = under('/collections')
export const policyPath = under('/policies')
export const articlePath = under('/journal')
export const topicPath = under('/journal/topics')
export const authorPath = under('/journal/authors')

export const FEED_PATH = '/journal/feed.xml'

/** From the top of the tree down to the page. */
export function pagePath(slugs: readonly string[]): string {
  return slugs.map(under('')).join('')
}

const BUILT_IN =
  /^\/(?:(?:search|cart|collections|journal|signup|_blocks|robots\.txt|sitemap[\w-]*\.xml)$|(?:products|collections|journal|policies|discount|pages|blogs)\/[^/]+$|(?:journal\/(?:topics|authors)|blogs\/[^/]+)\/[^/]+$|(?:api|account|cms-plugin)(?:\/|$))/

/** Whether a built-in route or a market answers at this path, so that no page can. */
export function isShadowed(path: string, marketPrefixes: readonly string[]): boolean {
  return BUILT_IN.test(path) || marketPrefixes.includes(`/${path.split('/')[1]}`)
}
