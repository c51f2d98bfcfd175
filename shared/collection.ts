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

export type Facet =
  | { kind: 'list'; id: string; label: string; values: FacetValue[] }
  | {
      kind: 'price'
      id: string
      label: string
      min: number | null
      max: number | null
      highest: number | null
    }

/** One page of a collection or a search. Its links are site paths. */
export interface Listing {
  products: ProductCardData[]
  /** `exact` is false when there are more than `count`. */
  total: { count: number; exact: boolean }
  facets: Facet[]
  /** Each filter in force, with the link that removes it. */
  applied: { label: string; to: string }[]
  clearTo: string
  /** By their values in the URL. */
  sorts: { value: string; sort: ProductSort; selected: boolean }[]
  paging: Paging
}

export interface Paging {
  page: number
  pages: number | null
  previous: string | null
  next: string | null
}

export const SORT_PARAM = 'sort_by'
export const PRICE_PARAMS = { min: 'filter.v.price.gte', max: 'filter.v.price.lte' }
