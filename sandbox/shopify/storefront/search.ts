import { escapeHtml } from '../../core/html'
import type { ApiObject } from '../graphql/api'
import { connection, MAX_PAGED_ITEMS } from '../graphql/connection'
import type { ListArgs } from '../graphql/connection'
import { invalidArguments } from '../graphql/errors'
import { collectionText } from '../store/collection'
import type { Writing } from '../store/content'
import type { ProductFilter } from '../store/filters'
import { isInStock, textOf, wordOf } from '../store/product'
import type { Product } from '../store/product'
import { mentions } from '../store/search-index'
import type { MatchOptions } from '../store/search-index'
import { plainText } from '../store/text'
import { collectionNode } from './collection'
import { articleNode, pageNode, writingText } from './content'
import { filteredListing } from './listing'
import type { Listing } from './listing'
import { productNode } from './product'
import type { View } from './view'

const MAX_RESULTS_FOR_FILTERS = 1000
const MAX_SUGGESTIONS = 10
const PRODUCTS_THAT_SUGGEST_QUERIES = 50
const PREDICTIVE_FIELDS = ['TITLE', 'PRODUCT_TYPE', 'VARIANTS_TITLE', 'VENDOR']

type UnavailablePlacement = 'SHOW' | 'HIDE' | 'LAST'

interface CommonArgs {
  query: string
  types?: string[] | null
  unavailableProducts?: UnavailablePlacement | null
}

export interface SearchArgs extends CommonArgs, Omit<ListArgs, 'query'> {
  prefix?: string | null
  productFilters?: ProductFilter[] | null
}

export interface PredictiveArgs extends CommonArgs {
  limit?: number | null
  limitScope?: string | null
  searchableFields?: string[] | null
}

interface SearchResult {
  id: number
  toNode: () => ApiObject
}

function matchingProducts(query: string, options: MatchOptions, view: View): Product[] {
  const { shelf } = view.shop
  const matchesEverything = ['', '*'].includes(query.trim())
  if (matchesEverything) return shelf.listed(view.country)
  const ids = shelf.searchIndex(view.language).search(query, options)
  return shelf.listedAmong(ids, view.country)
}

function matchingWritings<T extends Writing>(
  writings: T[],
  query: string,
  options: MatchOptions,
  view: View,
): T[] {
  const searchesBody = options.fields?.includes('BODY') ?? true
  return writings.filter((writing) => {
    const { title, body } = writingText(writing, view)
    const text = searchesBody ? `${title} ${plainText(body)}` : title
    return mentions(text, query, options)
  })
}

/** Unless told otherwise, Shopify lists sold-out products last, in every sort order. */
function placeUnavailable(products: Product[], placement?: UnavailablePlacement | null): Product[] {
  if (placement === 'SHOW') return products
  const inStock = products.filter(isInStock)
  if (placement === 'HIDE') return inStock
  return [...inStock, ...products.filter((product) => !isInStock(product))]
}

function searchProducts(args: SearchArgs, options: MatchOptions, view: View): Listing {
  const { query, unavailableProducts, sortKey } = args
  const source = {
    key: ['search', query, options, unavailableProducts],
    maxForFilters: MAX_RESULTS_FOR_FILTERS,
    // Hidden products are left out here already, so that the filters do not count them.
    load(): Product[] {
      const products = matchingProducts(query, options, view)
      return unavailableProducts === 'HIDE' ? products.filter(isInStock) : products
    },
  }
  const listing = filteredListing(source, { filters: args.productFilters ?? [], sortKey }, view)
  const ordered = args.reverse ? listing.products.toReversed() : listing.products
  return { ...listing, products: placeUnavailable(ordered, unavailableProducts) }
}

export function search(args: SearchArgs, view: View): ApiObject {
  const options = { prefix: args.prefix === 'LAST' }
  // Shopify answers a list of several types with the first alone.
  const onlyType = args.types?.[0]
  const wants = (type: string): boolean => !onlyType || onlyType === type

  const results: SearchResult[] = []
  const listing = wants('PRODUCT') ? searchProducts(args, options, view) : undefined
  for (const product of listing?.products ?? []) {
    results.push({ id: product.id, toNode: () => productNode(product, view) })
  }
  if (wants('PAGE')) {
    for (const page of matchingWritings(view.shop.content.pages, args.query, options, view)) {
      results.push({ id: page.id, toNode: () => pageNode(page, view) })
    }
  }
  if (wants('ARTICLE')) {
    for (const article of matchingWritings(view.shop.content.articles, args.query, options, view)) {
      results.push({ id: article.id, toNode: () => articleNode(article, view) })
    }
  }

  // The products are already in their order.
  const page = connection(results, { ...args, reverse: false }, (result) => result.toNode())
  return {
    ...page,
    totalCount: Math.min(results.length, MAX_PAGED_ITEMS + 1),
    productFilters: listing?.filters ?? [],
  }
}

/** Completes what is typed from the start of a word in the products' types and titles. */
function suggestQueries(products: Product[], query: string, language: string): ApiObject[] {
  const typed = query.trim().toLowerCase()
  const completions = new Set<string>()
  for (const product of products.slice(0, PRODUCTS_THAT_SUGGEST_QUERIES)) {
    const productType = wordOf(product, product.productType, language)
    for (const phrase of [productType, textOf(product, language).title]) {
      const lowerCase = phrase.toLowerCase()
      const wordStart = ` ${lowerCase}`.indexOf(` ${typed}`)
      if (wordStart >= 0) completions.add(lowerCase.slice(wordStart))
    }
  }
  return [...completions].map((text) => {
    const rest = text.slice(typed.length)
    const styledText = `<mark>${escapeHtml(typed)}</mark><span>${escapeHtml(rest)}</span>`
    return { text, styledText, trackingParameters: null }
  })
}

export function predictiveSearch(args: PredictiveArgs, view: View): ApiObject {
  const { query } = args
  const limit = args.limit ?? MAX_SUGGESTIONS
  if (limit < 1 || limit > MAX_SUGGESTIONS) {
    throw invalidArguments(`limit must be within 1..${MAX_SUGGESTIONS}`)
  }

  const options = { prefix: true, fields: args.searchableFields ?? PREDICTIVE_FIELDS }
  const matches = query.trim() ? matchingProducts(query, options, view) : []
  const allProducts = placeUnavailable(matches, args.unavailableProducts)
  const allCollections = view.shop.shelf.collections.filter((collection) =>
    mentions(collectionText(collection, view.language).title, query, options),
  )

  // Unless the limit is for each type, the types share it in the order below.
  let room = limit
  function take<T>(type: string, items: T[]): T[] {
    if (args.types && !args.types.includes(type)) return []
    const taken = items.slice(0, room)
    if (args.limitScope !== 'EACH') room -= taken.length
    return taken
  }
  const products = take('PRODUCT', allProducts)
  const collections = take('COLLECTION', allCollections)
  const pages = take('PAGE', matchingWritings(view.shop.content.pages, query, options, view))
  const articles = take(
    'ARTICLE',
    matchingWritings(view.shop.content.articles, query, options, view),
  )
  const queries = take('QUERY', suggestQueries(allProducts, query, view.language))

  return {
    products: products.map((product) => productNode(product, view)),
    collections: collections.map((collection) => collectionNode(collection, view)),
    pages: pages.map((page) => pageNode(page, view)),
    articles: articles.map((article) => articleNode(article, view)),
    queries,
  }
}
