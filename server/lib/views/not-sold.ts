import { markets } from '#vetrina-config'
import type { Market } from '#vetrina/shared/markets'
import { productPath } from '#vetrina/shared/paths'
import { productCards } from '../commerce/cards'
import { t } from '../phrases'
import { currentScope, inMarket } from '../scope'
import { redirect } from './define-view'

/* Where the market switcher leads from a product that the other market does not sell. */

/** Names the market that a shopper has just left. */
export const FROM_MARKET_PARAM = 'from_market'
const NOT_SOLD_PARAM = 'not_sold'

export function marketLeft(query: URLSearchParams): Market | undefined {
  return markets.find(({ id }) => id === query.get(FROM_MARKET_PARAM))
}

/** The other market's catalog, under a notice about this product. */
export function notSoldPath(productId: string): string {
  const query = new URLSearchParams({
    [FROM_MARKET_PARAM]: currentScope().market.id,
    [NOT_SOLD_PARAM]: productId.replace('gid://shopify/Product/', ''),
  })
  return `/collections/all?${query}`
}

/** The notice that an address asks for. A product that is sold here after all is shown instead. */
export async function notSoldNotice(query: URLSearchParams): Promise<string | undefined> {
  const number = query.get(NOT_SOLD_PARAM)
  const source = marketLeft(query)
  if (!number || !source) return undefined

  const ids = [`gid://shopify/Product/${number}`]
  const [soldHere] = await productCards(ids)
  if (soldHere) redirect(productPath(soldHere.handle), 302)
  const [product] = await inMarket(source, () => productCards(ids))
  if (!product) return undefined
  return t('listing.notSold', { title: product.title, market: currentScope().market.label })
}
