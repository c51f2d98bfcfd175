import { PRICE_PARAMS, SORT_PARAM } from '#vetrina/shared/collection'
import type { Listing, ProductSort } from '#vetrina/shared/collection'
import { withQuery } from '#vetrina/shared/preview'
import { isSameParam, readFiltering } from '../commerce/filters'
import type { Filtering, FilterParam } from '../commerce/filters'
import { LIST_PAGE_SIZE as PAGE_SIZE } from '../commerce/lists'
import type { ListPage, ProductList } from '../commerce/lists'
import { ServiceError } from '../failures'
import { t } from '../phrases'
import { notFound, refuse } from './define-view'
import { readPage } from './paging'

const MAX_FILTERS = 50
/** Shopify pages no further than this. */
const MAX_ITEMS = 25_000
/** The most calls that are spent on finding a page whose address has no cursor. */
const MAX_STRIDES = 100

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

async function cursorBefore(list: ProductList, index: number, after?: string): Promise<string> {
  const { edges, pageInfo } = await list.cursors(after)
  if (index <= edges.length) return edges[index - 1]!.cursor
  return pageInfo.hasNextPage
    ? cursorBefore(list, index - edges.length, edges.at(-1)!.cursor)
    : notFound()
}

async function loadPage(
  list: ProductList,
  page: number,
  query: URLSearchParams,
): Promise<ListPage> {
  if (page === 1) return list.page({ first: PAGE_SIZE })
  const first = Math.min(PAGE_SIZE, MAX_ITEMS - (page - 1) * PAGE_SIZE)
  if (first <= 0) notFound()
  const [after, before] = [query.get('after'), query.get('before')]
  const byCursor =
    (after || before) &&
    (await list
      .page(after ? { first, after } : { last: PAGE_SIZE, before: before! })
      .catch((error: unknown) => {
        // A cursor that Shopify refuses is only a shortcut lost.
        if (!(error instanceof ServiceError) || error.transient) throw error
      }))
  if (byCursor) return byCursor
  const skipped = (page - 1) * PAGE_SIZE
  return list.page({
    first,
    after: skipped > MAX_STRIDES * list.stride ? notFound() : await cursorBefore(list, skipped),
  })
}

export interface ListingResult {
  listing: Listing
  /** The query that makes this a page of its own: empty on the first. */
  pageQuery: string
  /** Filtered or sorted. */
  isRefined: boolean
}

/** `base` is the list's own address, which may have a query. */
export async function loadListing(
  base: string,
  query: URLSearchParams,
  open: (filtering: Filtering, sort: ProductSort) => ProductList,
): Promise<ListingResult> {
  const [filtering, page] = [readFiltering(query), readPage(query)]
  if (filtering.params.length > MAX_FILTERS) refuse()
  const sort =
    (Object.keys(SORT_VALUES) as ProductSort[]).find(
      (name) => SORT_VALUES[name] === query.get(SORT_PARAM),
    ) ?? 'featured'
  const list = open(filtering, sort)
  const [{ products, facets, pageInfo, total }, start] = await Promise.all([
    loadPage(list, page, query),
    list.cursors(),
  ])
  if (page > 1 && !products.length) notFound()

  const prices = (['min', 'max'] as const).flatMap((end): FilterParam[] =>
    filtering[end] === null ? [] : [[PRICE_PARAMS[end], String(filtering[end])]],
  )
  const filters = [...filtering.params, ...prices]
  const sorting: FilterParam[] = sort === 'featured' ? [] : [[SORT_PARAM, SORT_VALUES[sort]]]
  const link = (params: FilterParam[]): string =>
    withQuery(base, String(new URLSearchParams(params)))
  // One cheap call finds where a near page starts. Links to later ones carry a cursor.
  const at = (number: number, cursor: FilterParam): string =>
    link([
      ...filters,
      ...sorting,
      ...(number > 1 ? [['page', String(number)] as FilterParam] : []),
      ...((number - 1) * PAGE_SIZE > list.stride ? [cursor] : []),
    ])
  const checkboxes = facets.flatMap((facet) => (facet.kind === 'list' ? facet.values : []))
  const labelOf = (param: FilterParam): string =>
    prices.includes(param)
      ? `${t('listing.price')}: ${t(param[0] === PRICE_PARAMS.min ? 'listing.priceFrom' : 'listing.priceTo')} ${param[1]}`
      : (checkboxes.find((box) => isSameParam([box.param, box.value], param))?.label ?? param[1])
  const count = start.pageInfo.hasNextPage ? (total ?? start.edges.length) : start.edges.length
  const exact = !start.pageInfo.hasNextPage || (total !== undefined && total <= MAX_ITEMS)
  const hasNext = pageInfo.hasNextPage && page * PAGE_SIZE < MAX_ITEMS
  return {
    pageQuery: page > 1 ? `page=${page}` : '',
    isRefined: filters.length + sorting.length > 0,
    listing: {
      products,
      facets,
      total: { count, exact },
      applied: filters.map((param) => ({
        label: labelOf(param),
        to: link([...filters.filter((other) => other !== param), ...sorting]),
      })),
      clearTo: link(sorting),
      sorts: list.sorts.map((name) => ({
        sort: name,
        value: SORT_VALUES[name],
        selected: name === sort,
      })),
      paging: {
        page,
        pages: exact ? Math.max(1, Math.ceil(count / PAGE_SIZE)) : null,
        previous: page > 1 ? at(page - 1, ['before', pageInfo.startCursor!]) : null,
        next: hasNext ? at(page + 1, ['after', pageInfo.endCursor!]) : null,
      },
    },
  }
}
