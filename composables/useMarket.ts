import { markets } from '#vetrina-config'
import { isLocalPath, MARKET_PARAM, marketPath, marketUrl } from '#vetrina/shared/markets'
import type { Market } from '#vetrina/shared/markets'
import { formatMoney } from '#vetrina/shared/money'
import type { Money } from '#vetrina/shared/money'
import { withPreview, withQuery } from '#vetrina/shared/preview'
import type { PageState } from './usePage'

export interface MarketTools {
  market: Market
  /** The address of a site path in this market. Every link goes through it. */
  href: (path: string) => string
  /** The same, in another market. */
  marketHref: (market: Market, path: string) => string
  /** The address of an API route, for this market. Every fetch and form goes through it. */
  api: (path: string) => string
  money: (money: Money) => string
}

/** A document has one market: moving to another loads a new one. In draft mode, addresses on this site carry the grant. */
export function useMarket(): MarketTools {
  const { data } = useNuxtApp().payload
  const { marketId, siteUrl } = useDocumentState()
  const market = markets.find(({ id }) => id === marketId)!
  const granted = (url: string): string => {
    const preview = (data.page as PageState | undefined)?.site.preview
    return preview ? withPreview(url, preview) : url
  }
  return {
    market,
    href: (path) => (isLocalPath(path) ? granted(marketPath(market, path)) : path),
    marketHref: (other, path) =>
      granted(
        other.host === market.host ? marketPath(other, path) : marketUrl(other, siteUrl, path),
      ),
    api: (path) => granted(withQuery(path, `${MARKET_PARAM}=${market.id}`)),
    money: (money) => formatMoney(money, market.languageTag),
  }
}
