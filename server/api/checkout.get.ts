import { defineEventHandler, getQuery, getRequestHeader } from 'h3'
import { FRAMED_HEADER, hasProblem, SHOWN_PARAM } from '#vetrina/shared/cart'
import { cartChangedNotice, checkoutOf } from '../lib/cart/checkout'
import { describeFailure } from '../lib/cart/failure'
import { seeCart } from '../lib/cart/reply'
import { VisitorCart } from '../lib/cart/visitor-cart'
import { neverStore, seeOther } from '../lib/http/redirects'

export default defineEventHandler(async (event) => {
  neverStore(event)
  const cart = await VisitorCart.open()
  try {
    if (cart.isBehind) {
      const { notices } = await cart.read()
      if (hasProblem(notices)) return await seeCart(event, { notices })
    }
    const checkout = await checkoutOf(cart.id)
    if (!checkout) return await seeCart(event)

    const shown = getQuery(event)[SHOWN_PARAM]
    if (shown && shown !== checkout.charge) {
      return await seeCart(event, { notices: [cartChangedNotice()] })
    }
    // Checkout refuses to be framed, and a new tab lacks the frame's cookies. So the frame asks
    // for the address and opens it itself.
    if (getRequestHeader(event, FRAMED_HEADER)) return { url: checkout.url }
    return await seeOther(event, checkout.url)
  } catch (error) {
    return seeCart(event, { notices: [describeFailure(error).notice] })
  }
})
