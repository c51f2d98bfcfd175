import type { CartNotice } from '#vetrina/shared/cart'
import { CartGone } from '../commerce/cart/calls'
import { prepareCheckout } from '../commerce/cart/checkout'
import type { Checkout } from '../commerce/cart/checkout'
import { t } from '../phrases'
import { currentBuyer } from './buyer'
import { withCampaign } from './campaign'
import { keptCheckoutParams, withCheckoutParams } from './checkout-params'
import { visitorConsent } from './consent'
import { recordArms } from './experiments'
import { countRequest } from './rate'

/** Null when there is nothing to buy. `params` are a link's, and win over an earlier link's. */
export async function checkoutOf(
  cartId: string | undefined,
  params = new URLSearchParams(),
): Promise<Checkout | null> {
  if (!cartId) return null
  countRequest(cartId)
  try {
    const checkout = await prepareCheckout(cartId, currentBuyer(), visitorConsent())
    if (!checkout) return null
    await recordArms(cartId, checkout.attributes)
    const withLink = withCheckoutParams(checkout.url, params)
    const withKept = withCheckoutParams(withLink, await keptCheckoutParams(cartId))
    return { ...checkout, url: withCampaign(withKept) }
  } catch (error) {
    if (error instanceof CartGone) return null
    throw error
  }
}

/** Checkout would charge something else than the shopper was shown. */
export function cartChangedNotice(): CartNotice {
  return { code: 'CART_CHANGED', message: t('cart.notice.changed') }
}
