import { markets } from '#vetrina-config'
import type { Listing, ProductSort } from '#vetrina/shared/collection'
import { optional } from '../../failures'
import { currentScope } from '../../scope'
import { MAX_LIST_LENGTH, MAX_PAGE } from '../batches'
import { CardFields, filteredCards, toCards } from '../cards'
import { storefront } from '../client'
import { graphql } from '../graphql'
import { orderIn } from '../sorting'
import { isFiltered, toCatalogQuery } from './filters'
import { PageFields, PositionFields, toPositions } from './fragments'
import { EVERY_SORT } from './list'
import type { ListPage, ListRequest } from './list'
import {
  countPositions,
  MAX_SCAN,
  neighboursOf,
  readPage,
  reportedTotal,
  scan,
  slicePage,
} from './paging'
import type { ReadPositions, Window } from './paging'
import { SEARCH_SORTS, searchPage, searchPositions, searchSummary } from './search-list'

/*
 * The whole catalog, for a shop without a collection `all`. The root `products` has every order
 * but no facets, and its query means other things by the same words. So a search for everything
 * alone decides what a filter matches, and the root only puts those products in order.
 */

const EVERYTHING = '*'

const CatalogPage = graphql(
  `
    query CatalogPage(
      $sortKey: ProductSortKeys
      $reverse: Boolean
      $first: Int
      $after: String
      $last: Int
      $before: String
      $country: CountryCode
      $language: LanguageCode
    ) @inContext(country: $country, language: $language) {
      products(
        sortKey: $sortKey
        reverse: $reverse
        first: $first
        after: $after
        last: $last
        before: $before
      ) {
        nodes {
          ...CardFields
        }
        pageInfo {
          ...PageFields
        }
      }
    }
  `,
  [CardFields, PageFields],
)

const CatalogPositions = graphql(
  `
    query CatalogPositions(
      $query: String
      $sortKey: ProductSortKeys
      $reverse: Boolean
      $first: Int
      $after: String
      $country: CountryCode
      $language: LanguageCode
    ) @inContext(country: $country, language: $language) {
      products(query: $query, sortKey: $sortKey, reverse: $reverse, first: $first, after: $after) {
        ...PositionFields
      }
    }
  `,
  [PositionFields],
)

function catalogPositions(sort: ProductSort, query?: string): ReadPositions {
  return async (after) => {
    const { products } = await storefront(
      CatalogPositions,
      { query, ...orderIn('catalog', sort), first: MAX_PAGE, after },
      { membershipOnly: true },
    )
    return toPositions(products)
  }
}

/** The facets are optional. Their total stands in for one that is too long to count. */
async function describeCatalog(request: ListRequest): Promise<Pick<ListPage, 'filters' | 'total'>> {
  const readSummary = () => searchSummary(EVERYTHING, request.filtering)
  const summary = await optional('catalog filters', readSummary, { filters: [], count: 0 })
  const total: Listing['total'] =
    summary.count > MAX_SCAN
      ? reportedTotal(summary.count)
      : await countPositions(catalogPositions(request.sort))
  return { filters: summary.filters, total }
}

async function unfilteredPage(request: ListRequest): Promise<ListPage | null> {
  const { sort } = request
  const connection = {
    readWindow: (window: Window) =>
      storefront(CatalogPage, { ...orderIn('catalog', sort), ...window }),
    readPositions: catalogPositions(sort),
    reach: MAX_LIST_LENGTH,
  }
  const [found, description] = await Promise.all([
    readPage(request, connection),
    describeCatalog(request),
  ])
  if (!found) return null
  return {
    products: await toCards(found.products.nodes),
    ...description,
    sort,
    sorts: EVERY_SORT,
    ...neighboursOf(request.page, found.products.pageInfo, MAX_PAGE),
  }
}

/** The ids that the filters match, in order. Null when the scan of the catalog misses any. */
async function orderedMatches({ filtering, sort }: ListRequest): Promise<string[] | null> {
  const isTranslated = currentScope().market.language !== markets[0]?.language
  const query = toCatalogQuery(filtering, { isTranslated })
  const [matches, ordered] = await Promise.all([
    scan(searchPositions(EVERYTHING, filtering, 'featured'), MAX_SCAN),
    scan(catalogPositions(sort, query), MAX_SCAN),
  ])
  const matchingIds = new Set(matches.positions.map(({ id }) => id))
  const ids = ordered.positions.map(({ id }) => id).filter((id) => matchingIds.has(id))
  return ids.length === matchingIds.size ? ids : null
}

/** Null when the list is too long to be put in this order. */
async function orderedPage(request: ListRequest): Promise<ListPage | null> {
  const { filters, count } = await searchSummary(EVERYTHING, request.filtering)
  if (count > MAX_SCAN) return null
  const matches = await orderedMatches(request)
  if (!matches) return null

  const { ids, hasNext } = slicePage(matches, request.page)
  return {
    products: await filteredCards(ids, request.filtering),
    filters,
    total: { count: matches.length, exact: true },
    sort: request.sort,
    sorts: EVERY_SORT,
    hasNext,
  }
}

export async function catalogPage(request: ListRequest): Promise<ListPage | null> {
  if (!isFiltered(request.filtering)) return unfilteredPage(request)

  const isByPrice = request.sort === 'price_asc' || request.sort === 'price_desc'
  const ordered = isByPrice ? null : await orderedPage(request)
  if (ordered) return ordered

  const found = await searchPage(EVERYTHING, request)
  if (!found) return null
  const mayBeOrdered = isByPrice && found.total.count <= MAX_SCAN
  return { ...found, sorts: mayBeOrdered ? EVERY_SORT : SEARCH_SORTS }
}
