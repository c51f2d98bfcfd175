import type { Picture } from './content'
import type { ShopImage } from './image'
import type { ProductCardData, Swatch } from './product'

export interface CollectionSummary {
  id: string
  handle: string
  title: string
  /** Its own picture, or else its first product's. */
  image: ShopImage | null
}

export type ProductSort =
  | 'featured'
  | 'best_selling'
  | 'newest'
  | 'oldest'
  | 'price_asc'
  | 'price_desc'
  | 'title'
  | 'title_desc'

/** A checkbox, which submits `param=value`. */
export interface FacetValue {
  param: string
  value: string
  label: string
  count: number
  checked: boolean
  swatch?: Swatch
}

interface FacetBase {
  id: string
  label: string
  /** It is in use, or some choice in it would shorten the list. */
  narrows: boolean
}

export interface ListFacet extends FacetBase {
  kind: 'list'
  values: FacetValue[]
  /** Shopify has left values out, or may have. */
  isCut: boolean
}

export interface PriceFacet extends FacetBase {
  kind: 'price'
  min: number | null
  max: number | null
  highest: number | null
}

export type Facet = ListFacet | PriceFacet

/** One page of a collection or a search. Its links are site paths. */
export interface Listing {
  products: ProductCardData[]
  /** `exact` is false when there are more than `count`. */
  total: { count: number; exact: boolean }
  facets: Facet[]
  /** Filters in force that have no checkbox. A form must submit them too, or they are lost. */
  unlisted: { name: string; value: string }[]
  /** Each filter in force, with the link that removes it. */
  applied: { label: string; to: string }[]
  clearTo: string
  /** By their values in the URL. */
  sorts: { value: string; sort: ProductSort; selected: boolean }[]
  paging: Paging
  /** How many products are on earlier pages. Absent on the first. */
  offset?: number
  /** Those of this page and of later ones. */
  tiles?: PromoTile[]
  /** Why the shopper sees something other than what they asked for. */
  notice?: string
}

/** A promotion among a collection's cards. */
export interface PromoTile {
  id: string
  /** How many of the listing's products come before it. */
  after: number
  heading: string
  text?: string
  picture?: Picture
  to?: string
  linkLabel?: string
  scheme: string
  /** It is as wide as two cards. */
  isWide: boolean
}

/** A page that "Load more" has added. It has no `paging` when the list turned out to have ended. */
export interface LoadedPage {
  path: string
  products: ProductCardData[]
  paging?: Paging
}

export interface Paging {
  page: number
  pages: number | null
  previous: string | null
  next: string | null
}

/** A facet with more values than this is put in order, and gets a search box. */
export const LONG_FACET = 12

export const SORT_PARAM = 'sort_by'
export const PRICE_PARAMS = { min: 'filter.v.price.gte', max: 'filter.v.price.lte' }
