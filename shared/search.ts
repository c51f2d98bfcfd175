import type { ProductCardData } from './product'

/** In characters. A longer search is refused. */
export const MAX_SEARCH_LENGTH = 200

export interface Suggestions {
  products: ProductCardData[]
  collections: { handle: string; title: string }[]
  queries: string[]
}

/** A page, an article or another record with an address, found by its title. */
export interface ContentSuggestion {
  kind: 'article' | 'page'
  title: string
  /** A site path. */
  to: string
}

/** The answer of `/api/shop/suggestions`. */
export interface AllSuggestions extends Suggestions {
  content?: ContentSuggestion[]
}

/** Text in pieces, so that marking a match never takes HTML. */
export type Highlighted = { text: string; match: boolean }[]

export interface ContentHit {
  /** A site path. */
  to: string
  title: Highlighted
  excerpt: Highlighted
}

export function searchPath(terms: string): string {
  return terms ? `/search?q=${encodeURIComponent(terms)}` : '/search'
}

/** What a shopper typed, without stray spaces; null when it is too long. */
export function readTerms(typed: string | null): string | null {
  const terms = (typed ?? '').replace(/[\s\p{Cc}]+/gu, ' ').trim()
  return terms.length > MAX_SEARCH_LENGTH ? null : terms
}
