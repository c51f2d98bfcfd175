import { getQuery } from 'h3'
import type { CartChange, CartReply } from '#vetrina/shared/cart'
import { MARKET_PARAM } from '#vetrina/shared/markets'
import { customerToken } from '../account/session'
import { changeCart, readCart } from '../commerce/cart'
import type { Buyer } from '../commerce/cart/buyer'
import { CartGone } from '../commerce/cart/calls'
import { checkoutUrl } from '../commerce/cart/checkout'
import { optional } from '../failures'
import { currentScope } from '../scope'
import { visitorEvent } from '../http/cookies'
import { withCampaign } from './campaign'
import { storeCartId, storedCartId, takeNotices } from './cookies'
import { countRequest } from './rate'

export function currentBuyer(): Buyer {
  const event = visitorEvent()
  return {
    inMarket:
      !event.path.startsWith('/api/') ||
      MARKET_PARAM in getQuery(event) ||
      !!currentScope().market.host,
    customerToken: () => optional('the customer’s sign-in', () => customerToken(), undefined),
  }
}

/** With the notices that a form or a link left behind. */
export async function readVisitorCart(): Promise<CartReply> {
  const stored = storedCartId()
  if (stored) countRequest(stored)
  const { cartId, reply } = await readCart(stored, currentBuyer())
  if (!cartId) storeCartId(undefined)
  const left = takeNotices()
  return {
    ...reply,
    notices: [
      ...left,
      ...reply.notices.filter((notice) => !left.some(({ message }) => message === notice.message)),
    ],
  }
}

export async function changeVisitorCart(change: CartChange): Promise<CartReply> {
  const stored = storedCartId()
  countRequest(stored)
  const { cartId, reply } = await changeCart(stored, currentBuyer(), change)
  storeCartId(cartId)
  return reply
}

/** Null when there is nothing to buy. */
export async function visitorCheckoutUrl(cartId = storedCartId()): Promise<string | null> {
  if (!cartId) return null
  countRequest(cartId)
  try {
    const url = await checkoutUrl(cartId, currentBuyer())
    return url && withCampaign(url)
  } catch (error) {
    if (!(error instanceof CartGone)) throw error
    storeCartId(undefined)
    return null
  }
}
