import type { FragmentOf } from 'gql.tada'
import { markets } from '#vetrina-config'
import { currentScope, inMarket } from '../../scope'
import { MAX_LIST_LENGTH, MAX_PAGE, nextCursor, quoted } from '../batches'
import { filteredCards } from '../cards'
import { storefront } from '../client'
import { graphql } from '../graphql'
import { orderIn } from '../sorting'
import { isFiltered, toFilters } from './filters'
import { EVERY_SORT } from './list'
import type { ListRequest, ProductList } from './list'
import { matchesNarrowing } from './narrowing'
import type { Narrowing } from './narrowing'
import { MAX_SCAN, offsetOf, scan, slicePage } from './paging'
import { searchPositions } from './search-list'

/*
 * Shopify ignores a filter that the merchant has not turned on, and a theme's lists by tag, vendor
 * and type need none. So the list is read with those three fields, and narrowed here.
 */

const LabelFields = graphql(`
  fragment LabelFields on ProductConnection {
    nodes {
      id
      tags
      vendor
      productType
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
`)

const CollectionLabels = graphql(
  `
    query CollectionLabels(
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
          ...LabelFields
        }
      }
    }
  `,
  [LabelFields],
)

const CatalogLabels = graphql(
  `
    query CatalogLabels(
      $query: String
      $sortKey: ProductSortKeys
      $reverse: Boolean
      $first: Int
      $after: String
      $country: CountryCode
      $language: LanguageCode
    ) @inContext(country: $country, language: $language) {
      products(query: $query, sortKey: $sortKey, reverse: $reverse, first: $first, after: $after) {
        ...LabelFields
      }
    }
  `,
  [LabelFields],
)

type ReadLabels = (after: string | null) => Promise<FragmentOf<typeof LabelFields> | undefined>

interface Matches {
  ids: string[]
  isWhole: boolean
}

/** Reads as much as a list is counted to, and further while the wanted page is not full. */
async function findMatches(
  readLabels: ReadLabels,
  narrowing: Narrowing,
  { page, filtering }: ListRequest,
): Promise<Matches> {
  // Anyone can make up filters, whereas one cached reading of a plain list serves every tag.
  const reach = isFiltered(filtering) ? MAX_SCAN : MAX_LIST_LENGTH
  const ids: string[] = []
  let after: string | null = null
  for (let read = 0; read < reach; read += MAX_PAGE) {
    if (read >= MAX_SCAN && ids.length > offsetOf(page + 1)) break
    const batch = await readLabels(after)
    const matching = batch?.nodes.filter((product) => matchesNarrowing(product, narrowing)) ?? []
    ids.push(...matching.map(({ id }) => id))
    after = batch ? nextCursor(batch.pageInfo) : null
    if (!after) return { ids, isWhole: true }
  }
  return { ids, isWhole: false }
}

function inCollection(id: string, narrowing: Narrowing, request: ListRequest): Promise<Matches> {
  const filters = toFilters(request.filtering)
  const variables = { id, filters, ...orderIn('collection', request.sort), first: MAX_PAGE }
  const readLabels: ReadLabels = async (after) => {
    const { collection } = await storefront(
      CollectionLabels,
      { ...variables, after },
      { membershipOnly: true },
    )
    return collection?.products
  }
  return findMatches(readLabels, narrowing, request)
}

function queryCatalog(
  narrowing: Narrowing,
  request: ListRequest,
  query?: string,
): Promise<Matches> {
  const variables = { query, ...orderIn('catalog', request.sort), first: MAX_PAGE }
  const readLabels: ReadLabels = async (after) => {
    const { products } = await storefront(
      CatalogLabels,
      { ...variables, after },
      { membershipOnly: true },
    )
    return products
  }
  return findMatches(readLabels, narrowing, request)
}

/**
 * A link may name a type in the shop's language or in this market's. A query knows only the first.
 */
async function ofType(type: string, narrowing: Narrowing, request: ListRequest): Promise<Matches> {
  const { market } = currentScope()
  const { language } = markets[0] ?? market
  const untranslated = await inMarket({ ...market, language }, () =>
    queryCatalog(narrowing, request, `product_type:${quoted(type)}`),
  )
  if (untranslated.ids.length || language === market.language) return untranslated
  return queryCatalog(narrowing, request)
}

/** The catalog's own list takes no filters, so a search for everything applies them. */
async function inCatalog(narrowing: Narrowing, request: ListRequest): Promise<Matches> {
  const { vendor, type } = narrowing
  const matches = type
    ? await ofType(type, narrowing, request)
    : await queryCatalog(narrowing, request, vendor && `vendor:${quoted(vendor)}`)
  if (!isFiltered(request.filtering)) return matches

  const filtered = await scan(searchPositions('*', request.filtering, 'featured'), MAX_SCAN)
  const filteredIds = new Set(filtered.positions.map(({ id }) => id))
  const ids = matches.ids.filter((id) => filteredIds.has(id))
  return { ids, isWhole: matches.isWhole && filtered.isWhole }
}

/** Part of a collection, or without one, of the whole catalog. */
export function narrowedList(collectionId: string | undefined, narrowing: Narrowing): ProductList {
  return async (request) => {
    const matches = collectionId
      ? await inCollection(collectionId, narrowing, request)
      : await inCatalog(narrowing, request)
    const { ids, hasNext } = slicePage(matches.ids, request.page)
    return {
      products: await filteredCards(ids, request.filtering),
      // Shopify's facets would count the products that were left out.
      filters: [],
      total: { count: matches.ids.length, exact: matches.isWhole },
      sort: request.sort,
      sorts: EVERY_SORT,
      hasNext,
    }
  }
}
