import type { Consent } from '#vetrina/shared/analytics'
import { withoutEmpty } from '#vetrina/shared/attributes'
import type { Attribute } from '#vetrina/shared/attributes'
import { chargeOf } from '#vetrina/shared/cart'
import { storefront } from '../client'
import { countryFor, identifyBuyer } from './buyer'
import type { Buyer } from './buyer'
import { CartGone } from './calls'
import { CheckoutQuery } from './queries'
import { inTurn } from './queue'

export interface Checkout {
  url: string
  /** See `chargeOf`. */
  charge: string
  attributes: Attribute[]
}

async function readCheckout(cartId: string, consent: Consent | undefined) {
  // Without a choice, checkout is left to ask for itself.
  const visitorConsent = consent && {
    analytics: consent.analytics,
    preferences: consent.analytics,
    marketing: consent.marketing,
    saleOfData: consent.marketing,
  }
  const { cart } = await storefront(CheckoutQuery, { cartId, visitorConsent }, { fresh: true })
  if (!cart) throw new CartGone()
  return cart
}

/** Null for an empty cart. Shopify's URL can go stale, so it is read on every click. */
export function prepareCheckout(
  cartId: string,
  buyer: Buyer,
  consent: Consent | undefined,
): Promise<Checkout | null> {
  return inTurn(cartId, async () => {
    let cart = await readCheckout(cartId, consent)
    const country = countryFor(buyer, cart.buyerIdentity.countryCode)
    const hasMoved = country !== cart.buyerIdentity.countryCode
    // Checkout knows a customer only by a token that is still valid, so the current one is sent.
    if (hasMoved || (await buyer.customerToken())) {
      await identifyBuyer(cartId, buyer, country)
      cart = await readCheckout(cartId, consent)
    }

    const { checkoutUrl, totalQuantity, cost } = cart
    if (!totalQuantity) return null
    const charge = chargeOf({ totalQuantity, total: cost.totalAmount })
    return { url: checkoutUrl, charge, attributes: withoutEmpty(cart.attributes) }
  })
}
