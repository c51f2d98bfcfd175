import { reservedPatterns } from './built-in-routes'
import { matchesPattern } from './route-patterns'

// The one place where a record becomes a path. Paths have no market's prefix, and are
// percent-encoded here, and only here.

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
/** @public */
export const articlePath = under('/journal')
/** @public */
export const topicPath = under('/journal/topics')
/** @public */
export const authorPath = under('/journal/authors')

export const FEED_PATH = '/journal/feed.xml'

/** From the top of the tree down to the page. */
export function pagePath(slugs: readonly string[]): string {
  return slugs.map(under('')).join('')
}

/** A middleware serves these, since a sitemap's name holds its market. */
const SEO_FILE = /^\/(?:robots\.txt|sitemap[\w-]*\.xml)$/

/**
 * Whether a route or a market answers at this path, so that no page can. `reserved` is
 * `reservedPatterns` of `#vetrina-routes`; without it, only the built-in routes count.
 */
export function isShadowed(
  path: string,
  marketPrefixes: readonly string[],
  reserved: readonly string[] = reservedPatterns,
): boolean {
  if (SEO_FILE.test(path) || marketPrefixes.includes(`/${path.split('/')[1]}`)) return true
  return reserved.some((pattern) => matchesPattern(pattern, path))
}
