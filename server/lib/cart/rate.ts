import { CartBusy } from '../commerce/cart/queue'
import { addressLimit } from '../http/address-limit'
import { visitorEvent } from '../http/cookies'
import { rateLimit } from '../http/rate-limit'

export const WINDOW_S = 10

/** One address can be an office or a mobile carrier. */
const allowsAddress = addressLimit(600, WINDOW_S)
const allowsCart = rateLimit(150, WINDOW_S)

/** Counts a request that is about to reach Shopify, and throws past the limits. */
export function countRequest(cartId: string | undefined): void {
  if (cartId && !allowsCart(cartId)) throw new CartBusy()
  if (!allowsAddress(visitorEvent())) throw new CartBusy()
}
