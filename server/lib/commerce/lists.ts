import type { FragmentOf } from 'gql.tada'
import type { Facet, ProductSort } from '#vetrina/shared/collection'
import type { ProductCardData } from '#vetrina/shared/product'
import { optional } from '../failures'
import { MAX_PAGE } from './batches'
import { CardFields, toCard } from './cards'
import { storefront } from './client'
import { FilterFields, toCatalogQuery, toFacets, toFilters } from './filters'
import type { Filtering } from './filters'
import { graphql } from './graphql'
import { orderIn } from './sorting'

export const LIST_PAGE_SIZE = 24

export type Window = { first: number; after?: string } | { last: number; before: string }

const PageFields = graphql(`
  fragment PageFields on PageInfo {
    hasNextPage
    startCursor
    endCursor
  }
`)

export interface ListPage {
  products: ProductCardData[]
  facets: Facet[]
  pageInfo: FragmentOf<typeof PageFields>
  /** Where Shopify tells it. */
  total?: number
}

export interface Cursors {
  edges: { cursor: string }[]
  pageInfo: { hasNextPage: boolean }
}

/** Filtered and sorted products, wherever Shopify keeps them. */
export interface ProductList {
  /** The orders that it offers. */
  sorts: readonly ProductSort[]
  page: (window: Window) => Promise<ListPage>
  /** How many positions `cursors` gives at once. */
  stride: number
  /** The positions of the next products: cheap, and the way to count and to skip pages. */
  cursors: (after?: string) => Promise<Cursors>
}

const EVERY_SORT = [
  'featured',
  'best_selling',
  'newest',
  'oldest',
  'price_asc',
  'price_desc',
  'title',
  'title_desc',
] as const
const NO_PAGE = { hasNextPage: false, startCursor: null, endCursor: null }

const CollectionPage = graphql(
  `
    query CollectionPage(
      $id: ID!
      $filters: [ProductFilter!]
      $sortKey: ProductCollectionSortKeys
      $reverse: Boolean
      $first: Int
      $after: String
      $last: Int
      $before: String
      $country: CountryCode
      $language: LanguageCode
    ) @inContext(country: $country, language: $language) {
      collection(id: $id) {
        id
        products(
          filters: $filters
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
          filters {
            ...FilterFields
          }
          pageInfo {
            ...PageFields
          }
        }
      }
    }
  `,
  [CardFields, FilterFields, PageFields],
)

const CollectionCursors = graphql(`
  query CollectionCursors(
    $id: ID!
    $filters: [ProductFilter!]
    $sortKey: ProductCollectionSortKeys
    $reverse: Boolean
    $first: Int
    $after: String
    $country: CountryCode
    $language: LanguageCode
  ) @inContext(country: $country, language: $language) {
    collection(id: $id) {
      id
      products(
        filters: $filters
        sortKey: $sortKey
        reverse: $reverse
        first: $first
        after: $after
      ) {
        edges {
          cursor
        }
        pageInfo {
          hasNextPage
        }
      }
    }
  }
`)

export function collectionList(id: string, filtering: Filtering, sort: ProductSort): ProductList {
  const variables = { id, filters: toFilters(filtering), ...orderIn('collection', sort) }
  return {
    sorts: EVERY_SORT,
    stride: MAX_PAGE,
    async page(window) {
      const {
        nodes = [],
        filters = [],
        pageInfo = NO_PAGE,
      } = (await storefront(CollectionPage, { ...variables, ...window })).collection?.products ?? {}
      return { products: nodes.map(toCard), facets: toFacets(filters, filtering), pageInfo }
    },
    cursors: async (after) =>
      (await storefront(CollectionCursors, { ...variables, first: MAX_PAGE, after })).collection
        ?.products ?? { edges: [], pageInfo: NO_PAGE },
  }
}

const SearchPage = graphql(
  `
    query SearchPage(
      $terms: String!
      $filters: [ProductFilter!]
      $sortKey: SearchSortKeys
      $reverse: Boolean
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

const SearchCursors = graphql(`
  query SearchCursors(
    $terms: String!
    $filters: [ProductFilter!]
    $sortKey: SearchSortKeys
    $reverse: Boolean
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
      first: $first
      after: $after
    ) {
      edges {
        cursor
      }
      pageInfo {
        hasNextPage
      }
    }
  }
`)

export function searchList(terms: string, filtering: Filtering, sort: ProductSort): ProductList {
  const variables = {
    terms,
    filters: toFilters(filtering),
    sortKey: sort.startsWith('price') ? ('PRICE' as const) : ('RELEVANCE' as const),
    reverse: sort === 'price_desc',
  }
  return {
    sorts: ['featured', 'price_asc', 'price_desc'],
    // A search's cursor holds a page number, so it is good only for pages of the size that it came from.
    stride: LIST_PAGE_SIZE,
    async page(window) {
      const { nodes, productFilters, pageInfo, totalCount } = (
        await storefront(SearchPage, { ...variables, ...window })
      ).search
      return {
        products: nodes.flatMap((node) => (node.__typename === 'Product' ? toCard(node) : [])),
        facets: toFacets(productFilters, filtering),
        pageInfo,
        total: totalCount,
      }
    },
    cursors: async (after) =>
      (await storefront(SearchCursors, { ...variables, first: LIST_PAGE_SIZE, after })).search,
  }
}

const CatalogPage = graphql(
  `
    query CatalogPage(
      $query: String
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
        query: $query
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

const CatalogCursors = graphql(`
  query CatalogCursors(
    $query: String
    $sortKey: ProductSortKeys
    $reverse: Boolean
    $first: Int
    $after: String
    $country: CountryCode
    $language: LanguageCode
  ) @inContext(country: $country, language: $language) {
    products(query: $query, sortKey: $sortKey, reverse: $reverse, first: $first, after: $after) {
      edges {
        cursor
      }
      pageInfo {
        hasNextPage
      }
    }
  }
`)

const EVERYTHING = '*'

/**
 * The whole catalog. The root `products` has every order but no facets, so those come from a search
 * for everything, which also lists the products when a filter is one that only search knows.
 */
export function catalogList(filtering: Filtering, sort: ProductSort): ProductList {
  const query = toCatalogQuery(filtering)
  if (query === null) return searchList(EVERYTHING, filtering, sort)
  const variables = { query: query || undefined, ...orderIn('catalog', sort) }
  return {
    sorts: EVERY_SORT,
    stride: MAX_PAGE,
    async page(window) {
      const [{ products }, everything] = await Promise.all([
        storefront(CatalogPage, { ...variables, ...window }),
        optional(
          'catalog filters',
          () => searchList(EVERYTHING, filtering, 'featured').page({ first: 1 }),
          null,
        ),
      ])
      return {
        products: products.nodes.map(toCard),
        facets: everything?.facets ?? [],
        pageInfo: products.pageInfo,
        total: everything?.total,
      }
    },
    cursors: async (after) =>
      (await storefront(CatalogCursors, { ...variables, first: MAX_PAGE, after })).products,
  }
}
