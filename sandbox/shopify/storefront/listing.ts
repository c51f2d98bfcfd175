import type { ApiObject } from '../graphql/api'
import { connection } from '../graphql/connection'
import type { ListArgs } from '../graphql/connection'
import { filterNodes } from '../store/facets'
import { applyFilters } from '../store/filters'
import type { ProductFilter } from '../store/filters'
import { isInStock, lowestPrice, textOf } from '../store/product'
import type { Product } from '../store/product'
import { compileQuery, exactKey, not, numberKey, timeKey, wordsKey } from '../store/query-syntax'
import type { QueryKey, QueryKeys } from '../store/query-syntax'
import { compareText } from '../store/text'
import { productNode } from './product'
import type { View } from './view'

type SortValue = string | number

/** A key that is missing here keeps the order of the source: the collection's, or relevance. */
const SORT_VALUES: Record<string, (product: Product, language: string) => SortValue> = {
  ID: (product) => product.id,
  BEST_SELLING: (product) => product.position,
  CREATED: (product) => product.position,
  CREATED_AT: (product) => product.position,
  UPDATED_AT: (product) => Date.parse(product.updatedAt),
  PRICE: lowestPrice,
  TITLE: (product, language) => textOf(product, language).title,
  PRODUCT_TYPE: (product) => product.productType,
  VENDOR: (product) => product.vendor,
}

/** The products of a collection or a search. */
interface ProductSource {
  /** Identifies it in the shelf's cache. */
  key: unknown[]
  load: () => Product[]
  /** With more products than this, Shopify offers no filters. */
  maxForFilters: number
}

export interface Listing {
  products: Product[]
  filters: () => ApiObject[]
}

function compareValues(a: SortValue, b: SortValue): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b
  return compareText(String(a), String(b))
}

function sortProducts(
  products: Product[],
  sortKey: ListArgs['sortKey'],
  language: string,
): Product[] {
  const valueOf = SORT_VALUES[sortKey ?? '']
  if (!valueOf) return products
  return products
    .map((product) => ({ product, value: valueOf(product, language) }))
    .sort((a, b) => compareValues(a.value, b.value))
    .map(({ product }) => product)
}

/** A source's products, filtered and sorted, and the filters that it offers. */
export function filteredListing(
  source: ProductSource,
  { filters, sortKey }: { filters: ProductFilter[]; sortKey: ListArgs['sortKey'] },
  { shop, country, language }: View,
): Listing {
  const { shelf, enabledFilters } = shop
  const context = { currency: country.currency, language, enabled: enabledFilters }
  const sourceKey = [...source.key, country.isoCode, language]
  const filteredKey = [...sourceKey, enabledFilters, filters]

  const unfiltered = shelf.cached(sourceKey, source.load)
  const products = shelf.cached([...filteredKey, 'products', sortKey], () =>
    sortProducts(applyFilters(unfiltered, filters, context), sortKey, language),
  )
  function offeredFilters(): ApiObject[] {
    if (unfiltered.length > source.maxForFilters) return []
    const key = [...filteredKey, 'filters']
    return shelf.cached(key, () => filterNodes(unfiltered, filters, context))
  }
  return { products, filters: offeredFilters }
}

/** The keys that the schema lists for `products(query:)`, and no others. */
function productKeys({ shop, language }: View): QueryKeys<Product> {
  const fullText: QueryKey<Product> = ({ value }) => {
    if (!value) return () => true
    const ids = new Set(shop.shelf.searchIndex(language).search(value, { prefix: true }))
    return (product) => ids.has(product.id)
  }
  const tag = exactKey<Product>((product) => product.tags)
  const oneType = exactKey<Product>((product) => [product.productType])
  // The value can be a comma-separated list, and a type can also have a comma in its name.
  const anyType: QueryKey<Product> = (term) => {
    const types = [term.value, ...term.value.split(',').filter(Boolean)]
    const tests = types.map((type) => oneType({ ...term, value: type.trim() }))
    return (product) => tests.some((test) => test(product))
  }
  return {
    'default': fullText,
    'available_for_sale': exactKey((product) => [String(isInStock(product))]),
    'created_at': timeKey((product) => product.createdAt),
    'updated_at': timeKey((product) => product.updatedAt),
    'product_type': anyType,
    'tag': tag,
    'tag_not': (term) => not(tag(term)),
    'title': wordsKey((product) => textOf(product, language).title),
    'vendor': exactKey((product) => [product.vendor]),
    // In the shop's own currency, whatever the buyer's is.
    'variants.price': numberKey(({ variants }) => variants.map(({ price }) => Number(price))),
  }
}

export function allProducts(view: View, { query, sortKey }: ListArgs): Product[] {
  const { shop, country, language } = view
  const key: unknown[] = ['products', country.isoCode, language, query, sortKey]
  const readsUpdateTime = sortKey === 'UPDATED_AT' || query?.includes('updated_at')
  if (readsUpdateTime) key.push(shop.shelf.changeCount)

  return shop.shelf.cached(key, () => {
    const matches = compileQuery(query, productKeys(view))
    return sortProducts(shop.shelf.listed(country).filter(matches), sortKey, language)
  })
}

export function productConnection(listing: Listing, args: ListArgs, view: View): ApiObject {
  const page = connection(listing.products, args, (product) => productNode(product, view))
  return { ...page, filters: listing.filters }
}
