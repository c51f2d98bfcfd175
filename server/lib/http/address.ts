import { campaignParams, markets } from '#vetrina-config'
import { isCampaignParam } from '#vetrina/shared/campaign'
import { FEED_PATH } from '#vetrina/shared/paths'
import { PREVIEW_PARAMS } from '#vetrina/shared/preview'

const MARKET_HOSTS = new Set(markets.flatMap((market) => market.host ?? []))

const CRAWLER_FILE = /^\/(?:robots\.txt|sitemap(?:-[a-z]+-[a-z0-9-]+-\d+)?\.xml)$/

export interface CleanUrl {
  /** What a response is rendered from and cached under. */
  url: string
  /** The campaign parameters that were taken off, as a query. */
  campaign?: string
}

/** A page's address that carries a discount code, as Shopify's redirect theme writes it. */
export function hasDiscount(url: string): boolean {
  return /[?&]discount=[^&]/.test(url) && !url.startsWith('/api/')
}

/** Any other host gets the default site, so a forged one cannot make a page of its own. */
export function knownHost(host: string | undefined): string {
  return host && MARKET_HOSTS.has(host) ? host : ''
}

export function withoutQuery(url: string): string {
  const queryStart = url.indexOf('?')
  return queryStart < 0 ? url : url.slice(0, queryStart)
}

function nameOf(pair: string): string {
  return pair.split('=')[0] ?? ''
}

/** By code unit, which is the same in every locale. The values of one name keep their order. */
function byName(first: string, second: string): number {
  if (nameOf(first) === nameOf(second)) return 0
  return nameOf(first) < nameOf(second) ? -1 : 1
}

/** These files are costly to make and read no query, so a made-up one must not make a new entry. */
function ignoresQuery(path: string): boolean {
  return CRAWLER_FILE.test(path) || path.endsWith(FEED_PATH)
}

/** Sorts the query, and takes off the parameters that never change a page. Nothing is decoded. */
export function cleanUrl(url: string): CleanUrl {
  const path = withoutQuery(url)
  if (path === url || ignoresQuery(path)) return { url: path }

  const kept: string[] = []
  const campaign: string[] = []
  for (const pair of url.slice(path.length + 1).split('&')) {
    if (!pair || PREVIEW_PARAMS.includes(nameOf(pair))) continue
    if (isCampaignParam(campaignParams, nameOf(pair))) campaign.push(pair)
    else kept.push(pair)
  }
  const query = kept.sort(byName).join('&')
  return { url: query ? `${path}?${query}` : path, campaign: campaign.join('&') }
}
