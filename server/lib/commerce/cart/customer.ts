import { withoutEmpty } from '#vetrina/shared/attributes'
import { countryFor, identifyBuyer } from './buyer'
import type { Buyer } from './buyer'
import { fetchCart } from './calls'
import { createCopy } from './copy'
import type { ShopifyLine } from './fragments'
import { inTurn } from './queue'

export function tieCustomer(cartId: string, buyer: Buyer): Promise<void> {
  return inTurn(cartId, async () => {
    const cart = await fetchCart(cartId)
    await identifyBuyer(cartId, buyer, countryFor(buyer, cart.buyerIdentity.countryCode))
  })
}

function isPlain(line: ShopifyLine): boolean {
  return withoutEmpty(line.attributes).length === 0
}

/**
 * The id of a new cart with this one's plain lines, and nothing that the customer typed. Shopify
 * documents no way to take a customer off a cart.
 */
export function anonymousCopy(cartId: string): Promise<string | undefined> {
  return inTurn(cartId, async () => {
    const cart = await fetchCart(cartId)
    const buyerIdentity = { countryCode: cart.buyerIdentity.countryCode }
    return createCopy(cart.lines.nodes.filter(isPlain), { buyerIdentity })
  })
}
