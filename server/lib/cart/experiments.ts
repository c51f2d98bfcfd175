import { armChanges, ARMS_COOKIE, unpackArms } from '#vetrina/shared/experiments'
import type { Attribute } from '#vetrina/shared/attributes'
import { changeCart } from '../commerce/cart'
import type { CartResult } from '../commerce/cart'
import { optional } from '../failures'
import { readCookie } from '../http/cookies'
import { currentBuyer } from './buyer'
import { visitorConsent } from './consent'

/**
 * Makes a cart name the arms that the visitor has been shown, or none without consent. It calls
 * Shopify only when they differ, and a failure never stands in the way of buying.
 * Gives the cart's attributes as they are afterwards.
 */
export async function recordArms(cartId: string, current: Attribute[]): Promise<Attribute[]> {
  const cookie = visitorConsent()?.analytics ? readCookie(ARMS_COOKIE) : undefined
  const attributes = armChanges(current, unpackArms(cookie))
  if (!attributes.length) return current

  const send = () => changeCart(cartId, currentBuyer(), { action: 'attributes', attributes })
  const result = await optional("noting the visitor's arms on the cart", send, undefined)
  return result?.reply.cart?.attributes ?? current
}

export async function withArms(result: CartResult): Promise<CartResult> {
  const { cartId, reply } = result
  if (!cartId || !reply.cart) return result
  const attributes = await recordArms(cartId, reply.cart.attributes)
  return { ...result, reply: { ...reply, cart: { ...reply.cart, attributes } } }
}
