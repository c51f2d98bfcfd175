import type { CartNotice } from '#vetrina/shared/cart'
import type { Outcome } from './calls'
import type { ShopifyCart } from './documents'
import { refusalNotice, shortfallNotices } from './notices'

/** The cart after one change, and what the shopper should be told. */
export interface Step {
  cart: ShopifyCart | null
  notices: CartNotice[]
}

export function quantitiesOf(cart: ShopifyCart | null): Map<string, number> {
  return new Map(cart?.lines.nodes.map((line) => [line.id, line.quantity]))
}

/** Any change can also lower a line whose stock has fallen. `place` says where a refusal is shown. */
export function stepFrom(
  before: ShopifyCart | null,
  outcome: Outcome,
  place: Pick<CartNotice, 'lineId' | 'field'>,
  wanted = quantitiesOf(before),
): Step {
  const refusals = outcome.userErrors.map((error) => ({ ...refusalNotice(error), ...place }))
  return {
    cart: outcome.cart ?? before,
    notices: refusals.length ? refusals : shortfallNotices(outcome, wanted),
  }
}
