import type { CartNotice } from '#vetrina/shared/cart'
import { CartGone } from '../commerce/cart/calls'
import { prepareCheckout } from '../commerce/cart/checkout'
import type { Checkout } from '../commerce/cart/checkout'
import { t } from '../phrases'
import { currentBuyer } from './buyer'
import { withCampaign } from './campaign'
import { visitorConsent } from './consent'
import { countRequest } from './rate'

/** Null when there is nothing to buy. */
export async function checkoutOf(cartId: string | undefined): Promise<Checkout | null> {
  if (!cartId) return null
  countRequest(cartId)
  try {
    const checkout = await prepareCheckout(cartId, currentBuyer(), visitorConsent())
    return checkout && { ...checkout, url: withCampaign(checkout.url) }
  } catch (error) {
    if (error instanceof CartGone) return null
    throw error
  }
}

/** Checkout would charge something else than the shopper was shown. */
export function cartChangedNotice(): CartNotice {
  return { code: 'CART_CHANGED', message: t('cart.notice.changed') }
}
