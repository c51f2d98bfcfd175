import { useMarketLinks } from '#vetrina/modules/navigation/runtime/in-market'
import { MARKET_PARAM, marketPath, marketUrl } from '#vetrina/shared/markets'
import type { Market } from '#vetrina/shared/markets'
import { formatMoney } from '#vetrina/shared/money'
import type { Money } from '#vetrina/shared/money'
import { withQuery } from '#vetrina/shared/preview'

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

/**
 * A document has one market: moving to another loads a new one. In draft mode, addresses on this
 * site carry the grant.
 */
export function useMarket(): MarketTools {
  const { siteUrl } = useDocumentState()
  const { context, granted, href } = useMarketLinks()
  const { market } = context

  function marketHref(other: Market, path: string): string {
    const isOnThisHost = other.host === market.host
    return granted(isOnThisHost ? marketPath(other, path) : marketUrl(other, siteUrl, path))
  }

  return {
    market,
    href,
    marketHref,
    api: (path) => granted(withQuery(path, `${MARKET_PARAM}=${market.id}`)),
    money: (money) => formatMoney(money, market.languageTag),
  }
}
