import { escapeHtml } from '../../core/html'
import type { ApiObject } from '../graphql/api'
import { connection, MAX_PAGED_ITEMS } from '../graphql/connection'
import type { ListArgs } from '../graphql/connection'
import { invalidArguments } from '../graphql/errors'
import { collectionText } from '../store/collection'
import { ARTICLES, PAGES } from '../store/content'
import type { Writing } from '../store/content'
import type { ProductFilter } from '../store/filters'
import { isAvailable, textOf, wordOf } from '../store/product'
import type { Product } from '../store/product'
import { mentions } from '../store/search-index'
import type { MatchOptions } from '../store/search-index'
import { plainText } from '../store/text'
import { collectionNode } from './collection'
import { articleNode, pageNode, writingText } from './content'
import { refine } from './listing'
import { productNode } from './product'
import type { View } from './view'

const MAX_SUGGESTIONS = 10
const PREDICTIVE_FIELDS = ['TITLE', 'PRODUCT_TYPE', 'VARIANTS_TITLE', 'VENDOR']

interface CommonArgs {
  query: string
  types?: string[] | null
  unavailableProducts?: string | null
}

export type SearchArgs = CommonArgs &
  Omit<ListArgs, 'query'> & { prefix?: string | null; productFilters?: ProductFilter[] | null }
export type PredictiveArgs = CommonArgs & {
  limit?: number | null
  limitScope?: string | null
  searchableFields?: string[] | null
}

function matchingProducts(
  { shop: { shelf }, country, language }: View,
  query: string,
  options: MatchOptions,
): Product[] {
  if (query.trim() === '*' || !query.trim()) return shelf.listed(country)
  return shelf.listedAmong(shelf.searchIndex(language).search(query, options), country)
}

function placeUnavailable(
  products: Product[],
  placement: CommonArgs['unavailableProducts'],
): Product[] {
  if (placement === 'SHOW') return products
  const inStock = (product: Product): boolean => product.variants.some(isAvailable)
  return [
    ...products.filter(inStock),
    ...(placement === 'HIDE' ? [] : products.filter((product) => !inStock(product))),
  ]
}

function matchingWritings(
  writings: Writing[],
  view: View,
  query: string,
  options: MatchOptions,
): Writing[] {
  return writings.filter((writing) => {
    const { title, body } = writingText(writing, view)
    return mentions(
      options.fields && !options.fields.includes('BODY') ? title : `${title} ${plainText(body)}`,
      query,
      options,
    )
  })
}

export function search(args: SearchArgs, view: View): ApiObject {
  const options = { prefix: args.prefix === 'LAST' }
  // Shopify answers a list of several types with the first alone.
  const wants = (type: string): boolean => !args.types?.length || args.types[0] === type
  const source = (): Product[] => {
    const products = matchingProducts(view, args.query, options)
    return args.unavailableProducts === 'HIDE' ? placeUnavailable(products, 'HIDE') : products
  }
  const found = wants('PRODUCT')
    ? refine(
        view,
        ['search', args.query, options, args.unavailableProducts],
        source,
        args.productFilters ?? [],
        args.sortKey,
      )
    : undefined
  const products = found?.products ?? []

  const results = [
    ...placeUnavailable(
      args.reverse ? products.toReversed() : products,
      args.unavailableProducts,
    ).map((product) => ({ id: product.id, node: () => productNode(product, view) })),
    ...matchingWritings(wants('PAGE') ? PAGES : [], view, args.query, options).map((page) => ({
      id: page.id,
      node: () => pageNode(page, view),
    })),
    ...matchingWritings(wants('ARTICLE') ? ARTICLES : [], view, args.query, options).map(
      (article) => ({ id: article.id, node: () => articleNode(article, view) }),
    ),
  ]
  return {
    ...connection(results, { ...args, reverse: false }, (result) => result.node()),
    totalCount: Math.min(results.length, MAX_PAGED_ITEMS + 1),
    productFilters: found?.filters ?? [],
  }
}

function suggestQueries(products: Product[], query: string, language: string): ApiObject[] {
  const typed = query.trim().toLowerCase()
  const phrases = products
    .slice(0, 50)
    .flatMap((product) => [
      wordOf(product, product.productType, language),
      textOf(product, language).title,
    ])
    .map((phrase) => ` ${phrase.toLowerCase()}`)
  const texts = phrases
    .filter((phrase) => phrase.includes(` ${typed}`))
    .map((phrase) => phrase.slice(phrase.indexOf(` ${typed}`) + 1))
  return [...new Set(texts)].map((text) => ({
    text,
    styledText: `<mark>${escapeHtml(typed)}</mark><span>${escapeHtml(text.slice(typed.length))}</span>`,
    trackingParameters: null,
  }))
}

export function predictiveSearch(args: PredictiveArgs, view: View): ApiObject {
  const { query } = args
  const limit = args.limit ?? MAX_SUGGESTIONS
  if (limit < 1 || limit > MAX_SUGGESTIONS)
    throw invalidArguments(`limit must be within 1..${MAX_SUGGESTIONS}`)
  const options = { prefix: true, fields: args.searchableFields ?? PREDICTIVE_FIELDS }
  const products = query.trim()
    ? placeUnavailable(matchingProducts(view, query, options), args.unavailableProducts)
    : []

  let room = limit
  const take = <T>(type: string, items: T[]): T[] => {
    const taken = args.types && !args.types.includes(type) ? [] : items.slice(0, room)
    if (args.limitScope !== 'EACH') room -= taken.length
    return taken
  }
  const collections = view.shop.shelf.collections.filter((collection) =>
    mentions(collectionText(collection, view.language).title, query, options),
  )
  return {
    products: take('PRODUCT', products).map((product) => productNode(product, view)),
    collections: take('COLLECTION', collections).map((collection) =>
      collectionNode(collection, view),
    ),
    pages: take('PAGE', matchingWritings(PAGES, view, query, options)).map((page) =>
      pageNode(page, view),
    ),
    articles: take('ARTICLE', matchingWritings(ARTICLES, view, query, options)).map((article) =>
      articleNode(article, view),
    ),
    queries: take('QUERY', suggestQueries(products, query, view.language)),
  }
}

/** Related products follow this one in its collections. Complementary ones follow it in the catalog, and are of other types. */
export function recommendations(
  product: Product,
  intent: string | null | undefined,
  view: View,
): Product[] {
  const {
    shop: { shelf },
    country,
  } = view
  const complementary = intent === 'COMPLEMENTARY'
  const collections = complementary
    ? []
    : shelf
        .collectionsOf(product)
        .toSorted(
          (a, b) =>
            Number(b.title === product.productType) - Number(a.title === product.productType),
        )
  const pools = [
    ...collections.map(({ id, productIds }) =>
      shelf.derive(['members', id, country.isoCode], () => shelf.listedAmong(productIds, country)),
    ),
    shelf.listed(country),
  ]
  const picked = new Set<Product>()
  for (const pool of pools) {
    const start = pool.indexOf(product) + 1
    for (let step = 0; step < pool.length && picked.size < MAX_SUGGESTIONS; step++) {
      const other = pool[(start + step) % pool.length]!
      if (
        other !== product &&
        other.variants.some(isAvailable) &&
        !(complementary && other.productType === product.productType)
      )
        picked.add(other)
    }
  }
  return [...picked]
}
