import type { ApiObject } from '../graphql/api'
import { connection } from '../graphql/connection'
import type { ListArgs } from '../graphql/connection'
import { applyFilters, describeFilters } from '../store/filters'
import type { ProductFilter } from '../store/filters'
import { isAvailable, lowestPrice, textOf } from '../store/product'
import type { Product } from '../store/product'
import { compileQuery, exactKey, numberKey, timeKey, wordsKey } from '../store/query-syntax'
import type { QueryKeys } from '../store/query-syntax'
import { compareText } from '../store/text'
import { productNode } from './product'
import type { View } from './view'

/** A key that is missing here keeps the order of the source: the collection's, or relevance. */
const SORT_VALUES: Record<string, (product: Product, language: string) => string | number> = {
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

function sortProducts(
  products: Product[],
  sortKey: ListArgs['sortKey'],
  language: string,
): Product[] {
  const valueOf = SORT_VALUES[sortKey ?? '']
  if (!valueOf) return products
  return products
    .map((product) => ({ product, value: valueOf(product, language) }))
    .sort((a, b) =>
      typeof a.value === 'string'
        ? compareText(a.value, String(b.value))
        : a.value - Number(b.value),
    )
    .map(({ product }) => product)
}

/** The products of a collection or a search, narrowed and sorted, and the filters that they offer. `name` identifies the source. */
export function refine(
  view: View,
  name: unknown[],
  source: () => Product[],
  filters: ProductFilter[],
  sortKey: ListArgs['sortKey'],
): { all: Product[]; products: Product[]; filters: () => ApiObject[] } {
  const {
    shop: { shelf },
    country,
    language,
  } = view
  const locale = { currency: country.currency, language }
  const key = [...name, country.isoCode, language]
  const all = shelf.derive(key, source)
  return {
    all,
    products: shelf.derive([...key, filters, sortKey], () =>
      sortProducts(applyFilters(all, filters, locale), sortKey, language),
    ),
    filters: () =>
      shelf.derive([...key, 'filters', filters], () => describeFilters(all, filters, locale)),
  }
}

function productKeys({ shop, language }: View): QueryKeys<Product> {
  const tag = exactKey<Product>((product) => product.tags)
  return {
    'default': ({ value }) => {
      const ids = new Set(shop.shelf.searchIndex(language).search(value, { prefix: true }))
      return (product) => !value || ids.has(product.id)
    },
    'available_for_sale': exactKey((product) => String(product.variants.some(isAvailable))),
    'created_at': timeKey((product) => product.createdAt),
    'updated_at': timeKey((product) => product.updatedAt),
    'id': numberKey((product) => [product.id]),
    'product_type': exactKey((product) => product.productType),
    'tag': tag,
    'tag_not': (term) => {
      const hasTag = tag(term)
      return (product) => !hasTag(product)
    },
    'title': wordsKey((product) => textOf(product, language).title),
    'vendor': exactKey((product) => product.vendor),
    'variants.price': numberKey((product) =>
      product.variants.map((variant) => Number(variant.price)),
    ),
  }
}

export function allProducts(view: View, { query, sortKey }: ListArgs): Product[] {
  const {
    shop: { shelf },
    country,
    language,
  } = view
  const readsTime = sortKey === 'UPDATED_AT' || query?.includes('updated_at')
  return shelf.derive(
    ['products', country.isoCode, language, query, sortKey, readsTime && shelf.changes],
    () =>
      sortProducts(
        shelf.listed(country).filter(compileQuery(query, productKeys(view))),
        sortKey,
        language,
      ),
  )
}

export function productConnection(
  products: Product[],
  args: ListArgs,
  view: View,
  filters: () => ApiObject[] = () => [],
): ApiObject {
  return { ...connection(products, args, (product) => productNode(product, view)), filters }
}
