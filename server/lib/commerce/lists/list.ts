import type { Listing, ProductSort } from '#vetrina/shared/collection'
import type { ProductCardData } from '#vetrina/shared/product'
import type { ShopifyFilter } from './facets'
import type { Filtering } from './filters'

export const EVERY_SORT: ProductSort[] = [
  'featured',
  'best_selling',
  'newest',
  'oldest',
  'price_asc',
  'price_desc',
  'title',
  'title_desc',
]

export interface ListRequest {
  filtering: Filtering
  sort: ProductSort
  /** From 1. */
  page: number
  /** A cursor from a neighbouring page's link, which saves finding where this one starts. */
  after?: string
  before?: string
}

export interface ListPage {
  products: ProductCardData[]
  filters: ShopifyFilter[]
  total: Listing['total']
  /** The order that it is in: `featured` where Shopify cannot give the one that was asked for. */
  sort: ProductSort
  /** The orders to offer. */
  sorts: ProductSort[]
  hasNext: boolean
  /** What the links to the previous and the next page should carry. */
  before?: string
  after?: string
}

/** Filtered and sorted products, wherever Shopify keeps them. Null for a page out of reach. */
export type ProductList = (request: ListRequest) => Promise<ListPage | null>
