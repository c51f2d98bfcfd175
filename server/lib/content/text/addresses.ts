import { markets } from '#vetrina-config'
import { withoutMarkers } from '#vetrina/shared/markers'
import { isLocalPath, locateMarket, marketUrl } from '#vetrina/shared/markets'
import { currentScope } from '../../scope'
import { settings } from '../../settings'

const EMAIL = /^[^@\s/:]+@[^@\s/:]+\.[a-z]{2,}$/i
const SAFE_PROTOCOLS = ['https:', 'http:', 'mailto:', 'tel:']

/** A path that already names another market must not get this one's prefix too. */
function onThisSite({ pathname, search, hash }: URL, host: string | undefined): string {
  const { market, path } = locateMarket(markets, host, pathname)
  const isElsewhere =
    market.id !== currentScope().market.id &&
    (market.prefix || market.host !== currentScope().market.host)
  const local = path.replace(/^\/+/, '/') + search + hash
  return isElsewhere ? marketUrl(market, settings().NUXT_PUBLIC_SITE_URL, local) : local
}

/** What an editor typed, as a site path, an anchor or a full address with a safe scheme. Undefined for anything else. */
export function safeAddress(typed: string | null | undefined): string | undefined {
  const address = withoutMarkers(typed ?? '').trim()
  const site = new URL(settings().NUXT_PUBLIC_SITE_URL)
  if (address.startsWith('#')) return address
  if (EMAIL.test(address)) return `mailto:${address}`
  if (isLocalPath(address)) return onThisSite(new URL(address, site), currentScope().market.host)
  const full = address.replace(/^(?:\/\/|(?=www\.))/, 'https://')
  const url = URL.canParse(full) ? new URL(full) : undefined
  if (!url || !SAFE_PROTOCOLS.includes(url.protocol)) return
  return url.host === site.host || markets.some(({ host }) => host === url.host)
    ? onThisSite(url, url.host)
    : url.href
}
