import { isLocalPath, locateMarket, marketPath } from './markets'
import type { Market } from './markets'

/** Where a link stands. */
export interface LinkContext {
  markets: readonly Market[]
  market: Market
  /** The names of the files and folders at the top of the layers' `public/`. */
  publicEntries: readonly string[]
}

export interface LinkClick {
  /** The link's full URL. */
  href: string
  target: string
  isDownload: boolean
  /** It has `data-reload`. */
  wantsReload: boolean
  /** Made with the main button, and no modifier key. */
  isPlain: boolean
}

/**
 * Who follows a link: the `router` within this document, the `browser` in place of this document,
 * or the browser `elsewhere`, which leaves this document as it is.
 */
export type LinkHandler = 'router' | 'browser' | 'elsewhere'

const OUTSIDE_MARKETS = /^\/(?:api|_nuxt|cms-plugin)(?:\/|$)/
const SERVER_ROUTE = /^\/(?:(?:discount|cart)\/.|checkout(?:\/|$))/
const FILE_EXTENSION = /\.\w+$/

function pathnameOf(address: string): string {
  return address.replace(/[?#].*/s, '')
}

function isPublicFile(pathname: string, publicEntries: readonly string[]): boolean {
  const firstSegment = pathname.split('/')[1] ?? ''
  if (!FILE_EXTENSION.test(pathname)) return false
  return publicEntries.some((name) => name === firstSegment || encodeURI(name) === firstSegment)
}

/**
 * Where a link to `target` leads from this market. A path gets the market's prefix, unless it has
 * a market's prefix already, or names an API route or a public file, which belong to no market.
 */
export function linkTarget(target: string, context: LinkContext): string {
  const { markets, market, publicEntries } = context
  if (!isLocalPath(target)) return target

  const pathname = pathnameOf(target)
  const hasPrefix = locateMarket(markets, market.host, pathname).path !== pathname
  if (hasPrefix || OUTSIDE_MARKETS.test(pathname) || isPublicFile(pathname, publicEntries)) {
    return target
  }
  return marketPath(market, target)
}

/** Whether an address on this host is a page of this market, which the router can show. */
export function isRoutable(address: string, { markets, market }: LinkContext): boolean {
  const located = locateMarket(markets, market.host, pathnameOf(address))
  if (located.market.id !== market.id) return false
  if (OUTSIDE_MARKETS.test(located.path) || SERVER_ROUTE.test(located.path)) return false
  // The server applies a discount before it shows the page.
  return !FILE_EXTENSION.test(located.path) && !/^[^#]*[?&]discount=/.test(address)
}

export function linkHandler(click: LinkClick, origin: string, context: LinkContext): LinkHandler {
  const opensElsewhere = click.target !== '' && click.target !== '_self'
  if (!click.isPlain || opensElsewhere || click.isDownload) return 'elsewhere'
  if (click.wantsReload || !click.href.startsWith(`${origin}/`)) return 'browser'

  const address = click.href.slice(origin.length)
  return isLocalPath(address) && isRoutable(address, context) ? 'router' : 'browser'
}
