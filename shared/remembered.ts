// The wishlist and the recently viewed products: lists of product numbers, the newest first.

export const WISHLIST_PATH = '/wishlist'

export const WISHLIST_KEY = 'vetrina:wishlist:1'
export const RECENT_KEY = 'vetrina:recent:1'

export const MAX_WISHLIST = 100
/** One more than the block can show, since a product's own page leaves that product out. */
export const MAX_RECENT = 13
/** How many products one request to `/api/shop/cards` may name. */
export const MAX_CARDS_ASKED = 25

export function isProductNumber(value: unknown): value is string {
  return typeof value === 'string' && /^[1-9]\d{0,17}$/.test(value)
}

/** The number at the end of a product's GID. It is the same in every market. */
export function productNumber(gid: string): string {
  return gid.slice(gid.lastIndexOf('/') + 1)
}

/** Whatever is still usable of a stored list. */
export function parseList(stored: string | null, limit: number): string[] {
  try {
    const entries: unknown[] = JSON.parse(stored ?? '[]')
    return [...new Set(entries.filter(isProductNumber))].slice(0, limit)
  } catch {
    return []
  }
}
