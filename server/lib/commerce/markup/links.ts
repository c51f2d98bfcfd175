import { markets } from '#vetrina-config'
import { isLocalPath, marketPath } from '#vetrina/shared/markets'
import type { Market } from '#vetrina/shared/markets'
import { openScope } from '../../scope'
import { settings } from '../../settings'

/** What a theme shows and this site does too. The shop's domain keeps its other paths. */
const THEME_PAGE = /^\/(?:products|collections|pages|blogs|policies)(?:\/|$)/
const NOT_A_PAGE = /^\/(?:api|cdn|apps)\/|\.\w+$/

export interface LinkContext {
  market: Pick<Market, 'prefix'>
  /** Those of all markets. */
  prefixes: string[]
  siteUrl: string
  shopUrl: string | undefined
}

function isOnHostOf(url: URL, address: string | undefined): boolean {
  return !!address && url.host === new URL(address).host
}

/** A link to one of the site's pages stays in the shopper's market, unless it names one itself. */
export function linkInMarket(href: string, context: LinkContext): string {
  const { market, prefixes, siteUrl, shopUrl } = context
  const base = isLocalPath(href) ? siteUrl : undefined
  if (!URL.canParse(href, base)) return href

  const url = new URL(href, base)
  const isThemePage = isOnHostOf(url, shopUrl) && THEME_PAGE.test(url.pathname)
  if (!isOnHostOf(url, siteUrl) && !isThemePage) return href

  const path = url.pathname + url.search + url.hash
  const namesMarket = prefixes.includes(`/${url.pathname.split('/')[1]}`)
  if (namesMarket || NOT_A_PAGE.test(url.pathname) || !isLocalPath(path)) return href
  return marketPath(market, path)
}

/** `linkInMarket` for the request at hand. */
export function linkInOwnMarket(href: string): string {
  const market = openScope()?.market
  if (!market) return href
  return linkInMarket(href, {
    market,
    prefixes: markets.map(({ prefix }) => prefix),
    siteUrl: settings().NUXT_PUBLIC_SITE_URL,
    shopUrl: settings().NUXT_SHOPIFY_DOMAIN,
  })
}
