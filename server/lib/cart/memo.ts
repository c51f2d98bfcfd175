import type { CartChange } from '#vetrina/shared/cart'
import { sealedCookie } from '../account/sealed'
import type { CodeReasons } from '../commerce/cart/code-reasons'
import { CART_LIFETIME_S } from './cookies'

/** A change that is harmless to send twice, and so can wait for the end of an outage. */
export type WaitingChange = CartChange & { action: 'discount-add' | 'note' }

/** What this browser's cart needs and Shopify does not hold. */
export interface CartMemo {
  /** The cart of a customer who signed out during an outage. Its plain lines are to be copied. */
  signedOutCartId?: string
  waiting: WaitingChange[]
  /** Shopify gives these only in answer to a change, never to a read. */
  codeReasons: CodeReasons
}

/** Cookies travel with every request, and servers refuse large headers. */
const MAX_WAITING_BYTES = 2000

const cookie = sealedCookie<CartMemo>('cart_memo', CART_LIFETIME_S)

export function emptyMemo(): CartMemo {
  return { waiting: [], codeReasons: {} }
}

export async function readMemo(): Promise<CartMemo> {
  return (await cookie.read()) ?? emptyMemo()
}

export async function writeMemo(memo: CartMemo): Promise<void> {
  const hasContent =
    memo.signedOutCartId || memo.waiting.length || Object.keys(memo.codeReasons).length
  if (hasContent) await cookie.write(memo)
  else cookie.drop()
}

export function canWait(change: CartChange): change is WaitingChange {
  return change.action === 'discount-add' || change.action === 'note'
}

/** The list with `change` in place of an older note or the same code. Undefined if it is full. */
export function withWaiting(
  waiting: WaitingChange[],
  change: WaitingChange,
): WaitingChange[] | undefined {
  const subjectOf = (entry: WaitingChange): string =>
    entry.action === 'note' ? 'note' : `code ${entry.code}`
  const next = [...waiting.filter((other) => subjectOf(other) !== subjectOf(change)), change]
  return Buffer.byteLength(JSON.stringify(next)) <= MAX_WAITING_BYTES ? next : undefined
}
