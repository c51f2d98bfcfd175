import type { CartChange } from '#vetrina/shared/cart'
import { ServiceError } from '../../failures'
import { currentScope, runInScope } from '../../scope'
import { fetchCart } from './calls'
import { tookEffect } from './compare'
import type { ShopifyCart } from './fragments'
import { stepAfterAdding } from './lines'
import { toCart } from './map'
import { unchanged } from './step'
import type { Step } from './step'

/** A change was sent and not answered. Shopify may have applied it, or may still do so. */
export class ChangeUnconfirmed extends Error {
  override name = 'ChangeUnconfirmed'

  /** `cart` was read afterwards, and shows no sign of the change. Null if that failed too. */
  constructor(
    readonly change: CartChange,
    readonly cart: ShopifyCart | null,
  ) {
    super(`Shopify did not confirm the cart action "${change.action}"`)
  }
}

/** A request normally skips a service that has failed it once. This read is worth a second wait. */
async function readAgain(cartId: string): Promise<ShopifyCart | null> {
  const scope = currentScope()
  const outcome = { ...scope.outcome, failing: new Set<string>() }
  try {
    return await runInScope({ ...scope, outcome }, () => fetchCart(cartId))
  } catch (error) {
    if (error instanceof ServiceError) return null
    throw error
  }
}

/** Finds out what became of a failed change. It is never sent again: an add would double. */
export async function confirmByReading(change: CartChange, before: ShopifyCart): Promise<Step> {
  const after = await readAgain(before.id)
  if (!after || !tookEffect(change, toCart(before), toCart(after))) {
    throw new ChangeUnconfirmed(change, after)
  }
  if (change.action !== 'add') return unchanged(after)
  return stepAfterAdding(before, { cart: after, userErrors: [], warnings: [] }, [change])
}
