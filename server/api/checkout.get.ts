import { defineEventHandler, getRequestHeader } from 'h3'
import { FRAMED_HEADER } from '#vetrina/shared/cart'
import { seeCart } from '../lib/cart/reply'
import { troubleFrom } from '../lib/cart/failure'
import { visitorCheckoutUrl } from '../lib/cart/visitor-cart'
import { neverStore, seeOther } from '../lib/http/redirects'

export default defineEventHandler(async (event) => {
  neverStore(event)
  try {
    const url = await visitorCheckoutUrl()
    if (!url) return await seeCart(event, [])
    // Checkout refuses to be framed, and a new tab lacks the frame's cookies: so the frame asks for the address.
    return getRequestHeader(event, FRAMED_HEADER) ? { url } : await seeOther(event, url)
  } catch (error) {
    return seeCart(event, [troubleFrom(error).notice])
  }
})
