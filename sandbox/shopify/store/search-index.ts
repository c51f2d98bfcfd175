import MiniSearch from 'minisearch'
import { hasOptions, textOf, wordOf } from './product'
import type { Product } from './product'

const INDEXED_BODY_LENGTH = 1000
const UNSPACED_SCRIPT = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/gu

/** Named as in Shopify's `SearchableField`. */
const FIELDS: Record<string, (product: Product, language: string) => string> = {
  TITLE: (product, language) => textOf(product, language).title,
  PRODUCT_TYPE: (product, language) => wordOf(product, product.productType, language),
  VENDOR: (product) => product.vendor,
  TAG: (product) => product.tags.join(' '),
  VARIANTS_TITLE: (product, language) =>
    hasOptions(product)
      ? product.options
          .flatMap((option) => option.values.map((value) => wordOf(product, value, language)))
          .join(' ')
      : '',
  VARIANTS_SKU: (product) => product.variants.map((variant) => variant.sku).join(' '),
  VARIANTS_BARCODE: (product) => product.variants.map((variant) => variant.barcode).join(' '),
  BODY: (product, language) =>
    textOf(product, language)
      .descriptionHtml.replace(/<[^<>]*>|&\w+;/g, ' ')
      .slice(0, INDEXED_BODY_LENGTH),
}

export interface MatchOptions {
  /** The last word may be unfinished. */
  prefix?: boolean
  fields?: string[] | null
}

/** Lower-case words without accents or a plural s. Scripts that use no spaces give one word a character. */
function wordsOf(text: string): string[] {
  const lower = text.toLowerCase()
  const folded = /[^ -~\s]/.test(lower)
    ? lower
        .normalize('NFD')
        .replace(/[\u0300-\u036F]/g, '')
        .normalize('NFC')
        .replace(UNSPACED_SCRIPT, ' $& ')
    : lower
  return (folded.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).map((word) =>
    word.length > 3 && word.endsWith('s') && !word.endsWith('ss') ? word.slice(0, -1) : word,
  )
}

/** For the few pages, articles and collections, which need no index. */
export function mentions(text: string, query: string, { prefix }: MatchOptions = {}): boolean {
  const words = wordsOf(text)
  const terms = wordsOf(query)
  return (
    terms.length > 0 &&
    terms.every((term, index) =>
      words.some((word) =>
        prefix && index === terms.length - 1 ? word.startsWith(term) : word === term,
      ),
    )
  )
}

export class SearchIndex {
  private readonly index: MiniSearch<Product>

  constructor(products: Iterable<Product>, language: string) {
    this.index = new MiniSearch<Product>({
      fields: Object.keys(FIELDS),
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
  search(query: string, { prefix, fields }: MatchOptions = {}): number[] {
    const options = {
      fields: fields?.filter((field) => field in FIELDS) ?? Object.keys(FIELDS),
      prefix: (_term: string, index: number, terms: string[]) =>
        Boolean(prefix) && index === terms.length - 1,
    }
    const exact = this.index.search(query, options)
    const found = exact.length
      ? exact
      : this.index.search(query, {
          ...options,
          fuzzy: (term) => (/^\p{L}{5,}$/u.test(term) ? 1 : false),
        })
    return found.map((result) => result.id as number)
  }
}
