import MiniSearch from 'minisearch'
import type { SearchOptions } from 'minisearch'
import { hasOptions, textOf, wordOf } from './product'
import type { Product } from './product'

const INDEXED_BODY_LENGTH = 1000
const UNSPACED_SCRIPT = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/gu
const ACCENTS = /[\u0300-\u036F]/g
const NOT_ASCII = /[^ -~\s]/
const WORD = /[\p{L}\p{M}\p{N}]+/gu
const TAG_OR_ENTITY = /<[^<>]*>|&\w+;/g
/** A typing error is forgiven only in a word of five letters or more. */
const LONG_WORD = /^\p{L}{5,}$/u

function optionValuesText(product: Product, language: string): string {
  if (!hasOptions(product)) return ''
  const values = product.options.flatMap((option) => option.values)
  return values.map((value) => wordOf(product, value, language)).join(' ')
}

function bodyText(product: Product, language: string): string {
  const { descriptionHtml } = textOf(product, language)
  return descriptionHtml.replace(TAG_OR_ENTITY, ' ').slice(0, INDEXED_BODY_LENGTH)
}

/** Named as in Shopify's `SearchableField`. */
const FIELDS: Record<string, (product: Product, language: string) => string> = {
  TITLE: (product, language) => textOf(product, language).title,
  PRODUCT_TYPE: (product, language) => wordOf(product, product.productType, language),
  VENDOR: (product) => product.vendor,
  TAG: (product) => product.tags.join(' '),
  VARIANTS_TITLE: optionValuesText,
  VARIANTS_SKU: (product) => product.variants.map((variant) => variant.sku).join(' '),
  VARIANTS_BARCODE: (product) => product.variants.map((variant) => variant.barcode).join(' '),
  BODY: bodyText,
}

export interface MatchOptions {
  /** The last word may be unfinished. */
  prefix?: boolean
  fields?: string[] | null
}

/** Lower case and without accents. In a script that uses no spaces, each character is a word. */
function normalize(text: string): string {
  const lowerCase = text.toLowerCase()
  if (!NOT_ASCII.test(lowerCase)) return lowerCase
  const unaccented = lowerCase.normalize('NFD').replace(ACCENTS, '').normalize('NFC')
  return unaccented.replace(UNSPACED_SCRIPT, ' $& ')
}

function singular(word: string): string {
  const isPlural = word.length > 3 && word.endsWith('s') && !word.endsWith('ss')
  return isPlural ? word.slice(0, -1) : word
}

function wordsOf(text: string): string[] {
  const words = normalize(text).match(WORD) ?? []
  return words.map(singular)
}

/** For the few pages, articles and collections, which need no index. */
export function mentions(text: string, query: string, { prefix }: MatchOptions = {}): boolean {
  const words = wordsOf(text)
  const terms = wordsOf(query)
  if (terms.length === 0) return false
  return terms.every((term, index) => {
    const mayBeUnfinished = prefix && index === terms.length - 1
    return mayBeUnfinished ? words.some((word) => word.startsWith(term)) : words.includes(term)
  })
}

export class SearchIndex {
  private readonly index: MiniSearch<Product>

  constructor(products: Iterable<Product>, language: string) {
    this.index = new MiniSearch<Product>({
      fields: Object.keys(FIELDS),
      // MiniSearch reads the id through this function as well.
      extractField: (product, field) => FIELDS[field]?.(product, language) ?? product.id,
      tokenize: wordsOf,
      processTerm: (term) => term,
      autoVacuum: false,
      searchOptions: { combineWith: 'AND', boost: { TITLE: 6, PRODUCT_TYPE: 3, TAG: 2 } },
    })
    for (const product of products) this.index.add(product)
  }

  put(product: Product): void {
    if (this.index.has(product.id)) this.index.replace(product)
    else this.index.add(product)
  }

  /** Product ids, best first. One typing error is forgiven when nothing matches as typed. */
  search(query: string, { prefix = false, fields }: MatchOptions = {}): number[] {
    const options: SearchOptions = {
      fields: fields?.filter((field) => field in FIELDS) ?? Object.keys(FIELDS),
      prefix: (_term, index, terms) => prefix && index === terms.length - 1,
    }
    let results = this.index.search(query, options)
    if (results.length === 0) {
      const fuzzy = (term: string): number | false => (LONG_WORD.test(term) ? 1 : false)
      results = this.index.search(query, { ...options, fuzzy })
    }
    return results.map((result) => Number(result.id))
  }
}
