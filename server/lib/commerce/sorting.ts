import type { ProductSort } from '#vetrina/shared/collection'

/** Shopify names the same order differently in a collection and in the whole catalog. */
const ORDERS = {
  featured: { collection: 'COLLECTION_DEFAULT', catalog: 'BEST_SELLING', reverse: false },
  best_selling: { collection: 'BEST_SELLING', catalog: 'BEST_SELLING', reverse: false },
  newest: { collection: 'CREATED', catalog: 'CREATED_AT', reverse: true },
  oldest: { collection: 'CREATED', catalog: 'CREATED_AT', reverse: false },
  price_asc: { collection: 'PRICE', catalog: 'PRICE', reverse: false },
  price_desc: { collection: 'PRICE', catalog: 'PRICE', reverse: true },
  title: { collection: 'TITLE', catalog: 'TITLE', reverse: false },
  title_desc: { collection: 'TITLE', catalog: 'TITLE', reverse: true },
} as const satisfies Record<ProductSort, unknown>

type List = 'collection' | 'catalog'

export function orderIn<In extends List>(
  list: In,
  sort: ProductSort,
): { sortKey: (typeof ORDERS)[ProductSort][In]; reverse: boolean } {
  return { sortKey: ORDERS[sort][list], reverse: ORDERS[sort].reverse }
}
