import { PRICE_PARAMS, SORT_PARAM } from '#vetrina/shared/collection'
import type { Listing, Paging, ProductSort } from '#vetrina/shared/collection'
import { withQuery } from '#vetrina/shared/preview'
import type { FilterParam, Filtering } from '../commerce/lists/filters'
import { EVERY_SORT } from '../commerce/lists/list'
import type { ListPage } from '../commerce/lists/list'
import { PAGE_SIZE } from '../commerce/lists/paging'

/** As Shopify's themes name them. */
const SORT_VALUES: Record<ProductSort, string> = {
  featured: 'manual',
  best_selling: 'best-selling',
  newest: 'created-descending',
  oldest: 'created-ascending',
  price_asc: 'price-ascending',
  price_desc: 'price-descending',
  title: 'title-ascending',
  title_desc: 'title-descending',
}

/** What a shopper has chosen on a list. */
export interface Refinement {
  filtering: Filtering
  sort: ProductSort
}

export function readSort(query: URLSearchParams): ProductSort {
  return EVERY_SORT.find((sort) => SORT_VALUES[sort] === query.get(SORT_PARAM)) ?? 'featured'
}

export function sortOptions({ sorts, sort: current }: ListPage): Listing['sorts'] {
  return sorts.map((sort) => ({ sort, value: SORT_VALUES[sort], selected: sort === current }))
}

/** `base` is the list's own address, which may have a query. */
export function listPath(
  base: string,
  { filtering, sort }: Refinement,
  more: Record<string, string> = {},
): string {
  const query = new URLSearchParams()
  for (const { name, value } of filtering.params) query.append(name, value)
  if (filtering.min !== null) query.set(PRICE_PARAMS.min, String(filtering.min))
  if (filtering.max !== null) query.set(PRICE_PARAMS.max, String(filtering.max))
  if (sort !== 'featured') query.set(SORT_PARAM, SORT_VALUES[sort])
  for (const [name, value] of Object.entries(more)) query.set(name, value)
  return withQuery(base, String(query))
}

export function withoutParam(filtering: Filtering, removed: FilterParam): Filtering {
  return { ...filtering, params: filtering.params.filter((param) => param !== removed) }
}

export function pagingOf(
  base: string,
  refinement: Refinement,
  page: number,
  found: Pick<ListPage, 'total' | 'hasNext' | 'before' | 'after'>,
): Paging {
  function linkTo(neighbour: number, side: 'before' | 'after'): string {
    const more: Record<string, string> = {}
    const cursor = found[side]
    if (neighbour > 1) more.page = String(neighbour)
    if (cursor) more[side] = cursor
    return listPath(base, refinement, more)
  }

  return {
    page,
    pages: found.total.exact ? Math.max(1, Math.ceil(found.total.count / PAGE_SIZE)) : null,
    previous: page > 1 ? linkTo(page - 1, 'before') : null,
    next: found.hasNext ? linkTo(page + 1, 'after') : null,
  }
}
