import { storefront } from '../client'
import { countryFor, identifyBuyer } from './buyer'
import type { Buyer } from './buyer'
import { CartGone, fetchCart, outcomeOf } from './calls'
import { visitorConsent } from './consent'
import { CheckoutQuery, CreateMutation } from './documents'
import { inTurn } from './queue'

const MAX_LINES_PER_CALL = 250

/** Null for an empty cart. Shopify's URL can go stale, so it is read on every click. */
export function checkoutUrl(cartId: string, buyer: Buyer): Promise<string | null> {
  const read = async () => {
    const { cart } = await storefront(
      CheckoutQuery,
      { cartId, visitorConsent: visitorConsent() },
      { fresh: true },
    )
    if (!cart) throw new CartGone()
    return cart
  }
  return inTurn(cartId, async () => {
    let cart = await read()
    const country = countryFor(buyer, cart.buyerIdentity.countryCode)
    // Checkout knows a customer only by a token that is still valid, so the current one goes in again.
    if (country !== cart.buyerIdentity.countryCode || (await buyer.customerToken())) {
      await identifyBuyer(cartId, buyer, country)
      cart = await read()
    }
    return cart.totalQuantity ? cart.checkoutUrl : null
  })
}

export function tieCustomer(cartId: string, buyer: Buyer): Promise<unknown> {
  return inTurn(cartId, async () =>
    identifyBuyer(
      cartId,
      buyer,
      countryFor(buyer, (await fetchCart(cartId)).buyerIdentity.countryCode),
    ),
  )
}

/**
 * The id of a new cart with this one's plain lines, and nothing that the customer typed. Shopify
 * documents no way to take a customer off a cart.
 */
export function anonymousCopy(cartId: string): Promise<string | undefined> {
  return inTurn(cartId, async () => {
    const cart = await fetchCart(cartId)
    const plainLines = cart.lines.nodes.filter(
      (line) => line.quantity > 0 && !line.attributes.length,
    )
    if (!plainLines.length) return undefined

    // Shopify lists the newest line first.
    const lines = plainLines
      .slice(0, MAX_LINES_PER_CALL)
      .toReversed()
      .map((line) => ({
        merchandiseId: line.merchandise.id,
        quantity: line.quantity,
        sellingPlanId: line.sellingPlanAllocation?.sellingPlan.id,
      }))
    const buyerIdentity = { countryCode: cart.buyerIdentity.countryCode }
    const copy = await outcomeOf(storefront(CreateMutation, { input: { lines, buyerIdentity } }))
    return copy.cart?.id
  })
}
