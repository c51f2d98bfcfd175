import { hasProblem } from '#vetrina/shared/cart'
import type { AddChange, Cart, CartChange } from '#vetrina/shared/cart'
import { fillCart } from '../commerce/cart'
import { acceptAddition } from './additions'
import { currentBuyer } from './buyer'
import { checkoutOf } from './checkout'
import { countRequest } from './rate'
import type { VisitorCart } from './visitor-cart'

/** A code from a discount link, and attributes such as an experiment's, belong to the visit. */
function carriedOver(own: Cart | null): CartChange[] {
  if (!own) return []
  const changes: CartChange[] = own.discountCodes.map(({ code }) => ({
    action: 'discount-add',
    code,
  }))
  const hidden = own.attributes.filter(({ key }) => key.startsWith('_'))
  if (hidden.length) changes.push({ action: 'attributes', attributes: hidden })
  return changes
}

/**
 * The address of a checkout with this one item, in a cart of its own. So the visitor's cart stays
 * as it is, and neither a double click nor Back can double the order. Undefined when Shopify would
 * not sell the item as it was asked for.
 */
export async function shopPayCheckout(
  own: VisitorCart,
  wanted: AddChange,
): Promise<string | undefined> {
  const line = await acceptAddition(wanted)
  const extras = carriedOver(await own.peek())
  countRequest(undefined)
  const { cartId, reply } = await fillCart(undefined, currentBuyer(), { lines: [line], extras })

  // A code that does not apply to this item is no reason to stop.
  const notices = reply.notices.filter(({ field }) => field !== 'discount')
  if (hasProblem(notices)) return undefined
  const checkout = await checkoutOf(cartId, new URLSearchParams({ payment: 'shop_pay' }))
  return checkout?.url
}
