/** A larger count is never told. */
export const MAX_LOW_STOCK = 50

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
