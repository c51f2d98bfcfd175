import { defineEventHandler, getQuery } from 'h3'
import { PROBE_PARAM } from '#vetrina/shared/cart'
import type { CartReply } from '#vetrina/shared/cart'
import { countRequest } from '../lib/cart/rate'
import { failureReply } from '../lib/cart/reply'
import { VisitorCart } from '../lib/cart/visitor-cart'
import { probeShopify } from '../lib/commerce/cart/calls'
import { neverStore } from '../lib/http/redirects'

export default defineEventHandler(async (event): Promise<CartReply> => {
  neverStore(event)
  const cart = await VisitorCart.open()
  try {
    if (!cart.id && PROBE_PARAM in getQuery(event)) {
      countRequest(undefined)
      await probeShopify()
    }
    return await cart.read()
  } catch (error) {
    return failureReply(event, await cart.failure(error))
  }
})
