import type { H3Event } from 'h3'
import { parseQuery, parsePath } from 'ufo'
import { markets } from '#vetrina-config'
import { locateMarket, MARKET_PARAM } from '#vetrina/shared/markets'
import type { Market } from '#vetrina/shared/markets'

export function requestMarket(event: H3Event): Market {
  const { pathname, search } = parsePath(event.path)
  const named = pathname.startsWith('/api/') && parseQuery(search)[MARKET_PARAM]
  return (
    markets.find((market) => market.id === named) ??
    locateMarket(markets, event.node.req.headers.host, pathname).market
  )
}
