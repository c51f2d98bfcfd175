import type { MirroredFields } from './mirror-fields'

/*
 * Webhooks come for every product, and do not say whether it is published to the site's channel.
 * Only the Storefront API does, and it may lag behind them.
 */

/** While orders come in, the API's answer stands for this long. */
const TRUST_MS = 60_000
/** The waits before each further look. What is still missed after them, `vetrina sync` mends. */
export const RECHECK_DELAYS_MS = [2000, 8000, 30_000]

/** What a webhook said of a product. */
export interface ReportedProduct {
  fields: MirroredFields
  tags: string[]
  updatedAt: string
  /** Each variant's stock count. Jobs that an earlier release stored lack it. */
  stock?: string
}

/** It is stored, so its keys must not change. */
export interface Visibility {
  /** From the newest webhook. */
  product: ReportedProduct
  isShown: boolean
  checkedAt: number
}

/** Whether the webhook tells only of an order, soon after the API was last asked. */
export function isRecentOrder(product: ReportedProduct, known: Visibility, now: number): boolean {
  const hasOtherStock = product.stock !== undefined && product.stock !== known.product.stock
  const hasSameFields = JSON.stringify(product.fields) === JSON.stringify(known.product.fields)
  return hasOtherStock && hasSameFields && now - known.checkedAt < TRUST_MS
}

/** A product that the API does not show has no date, so it may always be on its way. */
export function hasCaughtUp(shown: { updatedAt: string } | undefined, updatedAt: string): boolean {
  return shown !== undefined && Date.parse(shown.updatedAt) >= Date.parse(updatedAt)
}
