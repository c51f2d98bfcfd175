import type { ResultOf } from 'gql.tada'
import type { ProductSort } from '#vetrina/shared/collection'
import { MAX_PAGE } from '../batches'
import { CardFields, filteredCards, toCards } from '../cards'
import { storefront } from '../client'
import { graphql } from '../graphql'
import { FilterFields } from './facets'
import type { ShopifyFilter } from './facets'
import { toFilters } from './filters'
import type { Filtering } from './filters'
import { PageFields } from './fragments'
import type { ListPage, ListRequest } from './list'
import {
  MAX_SCAN,
  neighboursOf,
  offsetOf,
  PAGE_SIZE,
  readAtCursor,
  reportedTotal,
  scan,
  slicePage,
} from './paging'
import type { ReadPositions, Window } from './paging'

/** For a search, `featured` is by relevance. */
export const SEARCH_SORTS: ProductSort[] = ['featured', 'price_asc', 'price_desc']

const SearchPage = graphql(
  `
    query SearchPage(
      $terms: String!
      $filters: [ProductFilter!]
      $sortKey: SearchSortKeys
      $reverse: Boolean
      $soldOut: SearchUnavailableProductsType
      $first: Int
      $after: String
      $last: Int
      $before: String
      $country: CountryCode
      $language: LanguageCode
    ) @inContext(country: $country, language: $language) {
      search(
        query: $terms
        types: [PRODUCT]
        prefix: LAST
        productFilters: $filters
        sortKey: $sortKey
        reverse: $reverse
        unavailableProducts: $soldOut
        first: $first
        after: $after
        last: $last
        before: $before
      ) {
        nodes {
          __typename
          ...CardFields
        }
        productFilters {
          ...FilterFields
        }
        pageInfo {
          ...PageFields
        }
        totalCount
      }
    }
  `,
  [CardFields, FilterFields, PageFields],
)

const SearchPositions = graphql(`
  query SearchPositions(
    $terms: String!
    $filters: [ProductFilter!]
    $sortKey: SearchSortKeys
    $reverse: Boolean
    $soldOut: SearchUnavailableProductsType
    $first: Int
    $after: String
    $country: CountryCode
    $language: LanguageCode
  ) @inContext(country: $country, language: $language) {
    search(
      query: $terms
      types: [PRODUCT]
      prefix: LAST
      productFilters: $filters
      sortKey: $sortKey
      reverse: $reverse
      unavailableProducts: $soldOut
      first: $first
      after: $after
    ) {
      edges {
        cursor
        node {
          __typename
          ... on Product {
            id
          }
        }
      }
      pageInfo {
        hasNextPage
      }
    }
  }
`)

const SearchSummary = graphql(
  `
    query SearchSummary(
      $terms: String!
      $filters: [ProductFilter!]
      $country: CountryCode
      $language: LanguageCode
    ) @inContext(country: $country, language: $language) {
      search(query: $terms, types: [PRODUCT], prefix: LAST, productFilters: $filters, first: 1) {
        productFilters {
          ...FilterFields
        }
        totalCount
      }
    }
  `,
  [FilterFields],
)

function searchVariables(terms: string, filtering: Filtering, sort: ProductSort) {
  const filters = toFilters(filtering)
  if (sort === 'featured') return { terms, filters, sortKey: 'RELEVANCE', soldOut: 'LAST' } as const
  // By default Shopify moves what is sold out to the end, whatever its price.
  const reverse = sort === 'price_desc'
  return { terms, filters, sortKey: 'PRICE', reverse, soldOut: 'SHOW' } as const
}

export function searchPositions(
  terms: string,
  filtering: Filtering,
  sort: ProductSort,
): ReadPositions {
  return async (after) => {
    const { search } = await storefront(
      SearchPositions,
      { ...searchVariables(terms, filtering, sort), first: MAX_PAGE, after },
      { membershipOnly: true },
    )
    const positions = search.edges.flatMap(({ cursor, node }) =>
      node.__typename === 'Product' ? { id: node.id, cursor } : [],
    )
    return { positions, hasMore: search.pageInfo.hasNextPage }
  }
}

export async function searchSummary(
  terms: string,
  filtering: Filtering,
): Promise<{ filters: ShopifyFilter[]; count: number }> {
  const { search } = await storefront(SearchSummary, { terms, filters: toFilters(filtering) })
  return { filters: search.productFilters, count: search.totalCount }
}

/** The link to the second page carries no cursor: the first page, which is cached, has it. */
async function readWindowOf(
  terms: string,
  request: ListRequest,
): Promise<ResultOf<typeof SearchPage> | null> {
  const variables = searchVariables(terms, request.filtering, request.sort)
  const readWindow = (window: Window) => storefront(SearchPage, { ...variables, ...window })
  if (request.page !== 2) return readAtCursor(request, readWindow)

  const { pageInfo } = (await readWindow({ first: PAGE_SIZE })).search
  if (!pageInfo.hasNextPage || !pageInfo.endCursor) return null
  return readWindow({ first: PAGE_SIZE, after: pageInfo.endCursor })
}

/**
 * A search's cursor holds a page number, so it is good only for pages of the size that it came
 * from. A page without one is therefore cut from the ids of the first results.
 */
async function pageFromIds(terms: string, request: ListRequest): Promise<ListPage | null> {
  const { filtering, sort, page } = request
  const end = offsetOf(page + 1)
  if (end > MAX_SCAN) return null
  const { filters, count } = await searchSummary(terms, filtering)
  if (offsetOf(page) >= count) return null

  const { positions } = await scan(searchPositions(terms, filtering, sort), end)
  const scannedIds = positions.map(({ id }) => id)
  return {
    products: await filteredCards(slicePage(scannedIds, page).ids, filtering),
    filters,
    total: reportedTotal(count),
    sort,
    sorts: SEARCH_SORTS,
    hasNext: end < count && end + PAGE_SIZE <= MAX_SCAN,
  }
}

export async function searchPage(terms: string, asked: ListRequest): Promise<ListPage | null> {
  const sort = SEARCH_SORTS.includes(asked.sort) ? asked.sort : 'featured'
  const request = { ...asked, sort }
  const found = await readWindowOf(terms, request)
  if (!found) return pageFromIds(terms, request)

  const { nodes, productFilters, pageInfo, totalCount } = found.search
  const products = nodes.filter((node) => node.__typename === 'Product')
  return {
    products: await toCards(products, request.filtering),
    filters: productFilters,
    total: reportedTotal(totalCount),
    sort,
    sorts: SEARCH_SORTS,
    ...neighboursOf(request.page, pageInfo, PAGE_SIZE),
  }
}
