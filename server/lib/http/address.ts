import { markets, campaignParams } from '#vetrina-config'
import { isCampaignParam } from '#vetrina/shared/campaign'
import { PREVIEW_PARAMS } from '#vetrina/shared/preview'

const OWN_HOSTS = new Set(markets.flatMap((market) => market.host ?? []))
const PREFIX = `(?:${markets.map((market) => market.prefix).join('|')})`
const NEVER_SHARED = new RegExp(
  `^/(?:_nuxt/|__|api/(?!views\\b|site\\b|shop/)|api/views/(?:cart|account|signup)(?:[/?]|$))|^${PREFIX}/(?:cart|account|discount|signup)(?:[/?]|$)`,
)

/** A page's address that carries a discount code, as Shopify's redirect theme writes it. */
export const hasDiscount = (url: string): boolean =>
  /[?&]discount=[^&]/.test(url) && !url.startsWith('/api/')

/** Any other host gets the default site, so a forged one cannot make a page of its own. */
export const knownHost = (host: string | undefined): string =>
  host && OWN_HOSTS.has(host) ? host : ''

export const mayBeShared = (url: string): boolean =>
  url[0] === '/' && !NEVER_SHARED.test(url) && !hasDiscount(url)

/** The URL that a page is rendered from and cached under, and the campaign parameters that were taken off it. */
export function cleanUrl(url: string): { url: string; campaign?: string } {
  const mark = url.indexOf('?')
  if (mark < 0) return { url }
  const pairs = url
    .slice(mark + 1)
    .split('&')
    .filter(Boolean)
    .map((pair) => ({ pair, name: pair.split('=')[0]! }))
    .filter(({ name }) => !PREVIEW_PARAMS.includes(name))
  const join = (isCampaign: boolean): string =>
    pairs
      .filter(({ name }) => isCampaignParam(campaignParams, name) === isCampaign)
      .map(({ pair }) => pair)
      .join('&')
  const campaign = join(true)
  pairs.sort((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0))
  const query = join(false)
  return { url: url.slice(0, mark) + (query && `?${query}`), campaign }
}
