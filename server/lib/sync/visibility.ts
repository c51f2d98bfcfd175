import type { MirroredFields } from './mirror-fields'
import type { Stamp } from './stamps'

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

function hasSameFields(product: ReportedProduct, known: Visibility): boolean {
  return JSON.stringify(product.fields) === JSON.stringify(known.product.fields)
}

/** Whether the webhook tells only of an order, soon after the API was last asked. */
export function isRecentOrder(product: ReportedProduct, known: Visibility, now: number): boolean {
  const hasOtherStock = product.stock !== undefined && product.stock !== known.product.stock
  return hasOtherStock && hasSameFields(product, known) && now - known.checkedAt < TRUST_MS
}

/**
 * The `updatedAt` from which the API is sure to show a webhook's change. Dates count whole seconds,
 * so a change of channel within the second of the edit before it has no date of its own.
 */
export function provingDate(
  product: ReportedProduct,
  stamp: Stamp,
  previous: { stamp: Stamp; visibility?: Visibility },
): string {
  const [updatedAt, triggeredAt] = stamp
  const [previousUpdatedAt, previousTriggeredAt] = previous.stamp
  const isSecondEdit = updatedAt === previousUpdatedAt && triggeredAt !== previousTriggeredAt
  const mayBeChannel = !!previous.visibility && hasSameFields(product, previous.visibility)
  return isSecondEdit && mayBeChannel ? new Date(updatedAt + 1000).toISOString() : product.updatedAt
}

/** A product that the API does not show has no date, so it may always be on its way. */
export function hasCaughtUp(shown: { updatedAt: string } | undefined, updatedAt: string): boolean {
  return shown !== undefined && Date.parse(shown.updatedAt) >= Date.parse(updatedAt)
}
