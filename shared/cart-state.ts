import { withoutEmpty } from './attributes'
import type { AddChange, CartChange, CartLine, CartNotice, LinePreview } from './cart'
import { mergeKey, mergeKeyOfLine } from './cart-lines'

// The decisions of the cart's store.

/** A change that Shopify has not answered yet. */
export interface PendingChange {
  change: CartChange
  preview?: LinePreview
  isSent?: boolean
}

function withQuantity(lines: CartLine[], lineId: string, quantity: number): CartLine[] {
  if (quantity === 0) return lines.filter((line) => line.id !== lineId)
  return lines.map((line) => (line.id === lineId ? { ...line, quantity } : line))
}

function unconfirmedLine(change: AddChange, preview: LinePreview): CartLine {
  return {
    ...preview,
    id: mergeKey(change),
    variantId: change.variantId,
    productId: null,
    path: null,
    quantity: change.quantity,
    compareAtPrice: null,
    subtotal: preview.price,
    total: preview.price,
    discounts: [],
    sellingPlan: change.sellingPlanId ? { id: change.sellingPlanId, name: '' } : null,
    quantityRule: { minimum: 1, maximum: null, increment: 1 },
    attributes: withoutEmpty(change.attributes ?? []),
    metafields: {},
    extras: {},
  }
}

/** The lines as they will be if Shopify agrees. */
export function linesAfter(lines: CartLine[], { change, preview }: PendingChange): CartLine[] {
  if (change.action === 'update') return withQuantity(lines, change.lineId, change.quantity)
  if (change.action === 'remove') return withQuantity(lines, change.lineId, 0)
  if (change.action !== 'add') return lines

  const addition = { ...change, quantity: change.quantity ?? 1 }
  const key = mergeKey(addition)
  const same = lines.find((line) => mergeKeyOfLine(line) === key)
  if (same) return withQuantity(lines, same.id, same.quantity + addition.quantity)
  return preview ? [unconfirmedLine(addition, preview), ...lines] : lines
}

/** The pending request that can carry `change`, so that quick clicks become one request. */
export function carrierOf(pending: PendingChange[], change: CartChange): PendingChange | undefined {
  if (change.action === 'add') return undefined
  const last = pending.at(-1)
  if (JSON.stringify(last?.change) === JSON.stringify(change)) return last
  if (change.action !== 'update') return undefined
  return pending.find(
    ({ change: other, isSent }) =>
      !isSent && other.action === 'update' && other.lineId === change.lineId,
  )
}

/** The unsent changes that outlast `next`: additions, unless `next` is the same one made again. */
export function unsentAfter(unsent: PendingChange[], next: CartChange): PendingChange[] {
  const repeatedKey = next.action === 'add' ? mergeKey(next) : undefined
  return unsent.filter(({ change }) => change.action === 'add' && mergeKey(change) !== repeatedKey)
}

/** The change did not reach the cart, so sending it again is safe. */
export function wasNotSent(notices: CartNotice[]): boolean {
  return notices.some(({ code }) => code === 'UNAVAILABLE' || code === 'TOO_MANY_REQUESTS')
}

/** The change may have reached the cart, or may still do so. */
export function isUnconfirmed({ code }: CartNotice): boolean {
  return code === 'UNCONFIRMED'
}

const RECHECK_DELAYS_MS = [1000, 2000, 4000, 8000]

/**
 * How long to wait before reading the cart again, or undefined to stop. An unreachable cart is
 * tried until it answers. After an unconfirmed change a few reads catch a write that lands late.
 */
export function recheckDelayMs(
  rechecksSoFar: number,
  { isUnreachable, isInDoubt }: { isUnreachable: boolean; isInDoubt: boolean },
): number | undefined {
  if (isUnreachable) return RECHECK_DELAYS_MS[rechecksSoFar] ?? RECHECK_DELAYS_MS.at(-1)
  return isInDoubt ? RECHECK_DELAYS_MS[rechecksSoFar] : undefined
}

export interface Click {
  x: number
  y: number
  timeStamp: number
  /** The browser's count of clicks in a row. It is 0 for the keyboard. */
  detail: number
}

const DOUBLE_TAP_MS = 300
const DOUBLE_TAP_PX = 10

/** Some touch screens count every tap as the first, so time and place are compared too. */
export function isDoubleClick(first: Click, second: Click): boolean {
  if (first.detail === 0 || second.detail === 0) return false
  if (second.detail > 1) return true
  const distance = Math.hypot(second.x - first.x, second.y - first.y)
  return second.timeStamp - first.timeStamp < DOUBLE_TAP_MS && distance < DOUBLE_TAP_PX
}
