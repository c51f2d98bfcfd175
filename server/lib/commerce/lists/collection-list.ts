import { MAX_LIST_LENGTH, MAX_PAGE } from '../batches'
import { CardFields, toCards } from '../cards'
import { storefront } from '../client'
import { graphql } from '../graphql'
import { orderIn } from '../sorting'
import { FilterFields } from './facets'
import { isFiltered, toFilters } from './filters'
import { PageFields, PositionFields, toPositions } from './fragments'
import { EVERY_SORT } from './list'
import type { ListPage, ListRequest } from './list'
import { countPositions, MAX_SCAN, neighboursOf, readPage } from './paging'
import type { ReadPositions, Window } from './paging'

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

const CollectionPositions = graphql(
  `
    query CollectionPositions(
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
        products(
          filters: $filters
          sortKey: $sortKey
          reverse: $reverse
          first: $first
          after: $after
        ) {
          ...PositionFields
        }
      }
    }
  `,
  [PositionFields],
)

export async function collectionPage(id: string, request: ListRequest): Promise<ListPage | null> {
  const { filtering, sort } = request
  const variables = { id, filters: toFilters(filtering), ...orderIn('collection', sort) }

  const readWindow = (window: Window) => storefront(CollectionPage, { ...variables, ...window })
  const readPositions: ReadPositions = async (after) => {
    const { collection } = await storefront(
      CollectionPositions,
      { ...variables, first: MAX_PAGE, after },
      { membershipOnly: true },
    )
    return collection ? toPositions(collection.products) : { positions: [], hasMore: false }
  }
  // Every page of a plain list has a canonical address without a cursor, which must answer.
  const reach = isFiltered(filtering) ? MAX_SCAN : MAX_LIST_LENGTH

  const [found, total] = await Promise.all([
    readPage(request, { readWindow, readPositions, reach }),
    countPositions(readPositions),
  ])
  if (!found?.collection) return null
  const { nodes, filters, pageInfo } = found.collection.products
  return {
    products: await toCards(nodes, filtering),
    filters,
    total,
    sort,
    sorts: EVERY_SORT,
    ...neighboursOf(request.page, pageInfo, MAX_PAGE),
  }
}
