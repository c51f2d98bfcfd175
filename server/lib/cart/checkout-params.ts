import { campaignParams } from '#vetrina-config'
import { isCampaignParam } from '#vetrina/shared/campaign'
import { SHOWN_PARAM } from '#vetrina/shared/cart'
import { PREVIEW_PARAMS, withQuery } from '#vetrina/shared/preview'
import { sealedCookie } from '../account/sealed'

// What a link says to Shopify's checkout, such as `checkout[email]`, `ref` and `payment`.

const LIFETIME_S = 60 * 60
/** Cookies travel with every request, and servers refuse large headers. */
const MAX_KEPT_LENGTH = 2000
/** A link has no say in the cart's key or the visitor's consent, which is Shopify's `_cs`. */
const RESERVED_PARAMS = ['key', '_cs', SHOWN_PARAM, ...PREVIEW_PARAMS]

const cookie = sealedCookie<{ cartId: string; query: string }>('checkout_params', LIFETIME_S)

/** Campaign parameters are left out here, since they follow only as far as consent allows. */
export function withCheckoutParams(address: string, query: URLSearchParams): string {
  const own = new URL(address).searchParams
  const passed = [...query].filter(([name]) => {
    if (own.has(name) || RESERVED_PARAMS.includes(name)) return false
    return !isCampaignParam(campaignParams, name)
  })
  return withQuery(address, String(new URLSearchParams(passed)))
}

/** For a link that stops at the cart page. Its parameters wait for that cart's checkout. */
export async function keepCheckoutParams(
  cartId: string | undefined,
  params: URLSearchParams,
): Promise<void> {
  const withoutCampaign = [...params].filter(([name]) => !isCampaignParam(campaignParams, name))
  const query = String(new URLSearchParams(withoutCampaign))
  if (!cartId || !query || query.length > MAX_KEPT_LENGTH) return
  await cookie.write({ cartId, query })
}

export async function keptCheckoutParams(cartId: string): Promise<URLSearchParams> {
  const kept = await cookie.read()
  return new URLSearchParams(kept?.cartId === cartId ? kept.query : '')
}
