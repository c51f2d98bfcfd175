import type { CartView } from '#vetrina/shared/cart'
import { takeRefusedItem } from '../../lib/cart/refused-item'
import { VisitorCart } from '../../lib/cart/visitor-cart'
import { t } from '../../lib/phrases'
import { suggestionsInTime } from '../../lib/views/cart-suggestions'
import { defineView } from '../../lib/views/define-view'
import { describePage } from '../../lib/views/head'

async function cartView(): Promise<CartView> {
  const page = describePage({ title: t('site.cart'), path: '/cart', noindex: true })
  const cart = await VisitorCart.open()
  const refused = await takeRefusedItem()
  try {
    const reply = await cart.read()
    const suggestions = await suggestionsInTime(reply.cart?.lines ?? [])
    return { ...page, ...reply, suggestions, refused, unreachable: false }
  } catch (error) {
    const { reply } = await cart.failure(error)
    return { ...page, ...reply, refused, unreachable: true }
  }
}

export default defineView(cartView, { private: true })
