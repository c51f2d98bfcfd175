/** A larger count is never told. */
export const MAX_LOW_STOCK = 50

/** Nothing older is shown. */
export const MAX_AGE_MS = 10_000
/** How long the server gives one answer to everyone, counted from its question to Shopify. */
export const SHARED_FOR_MS = 2000

export interface PickupPlace {
  name: string
  address: string
  available: boolean
  /** Shopify's own sentence, such as "Usually ready in 2 hours". */
  readyIn: string
}

/** What is read after a page has loaded. Null means unknown. */
export interface Availability {
  stock: number | null
  pickup: PickupPlace[] | null
}
