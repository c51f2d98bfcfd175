import type { CartView } from '#vetrina/shared/cart'
import { troubleFrom } from '../../lib/cart/failure'
import { readVisitorCart } from '../../lib/cart/visitor-cart'
import { t } from '../../lib/phrases'
import { defineView } from '../../lib/views/define-view'
import { describePage } from '../../lib/views/head'
import { visitorEvent } from '../../lib/http/cookies'
import { neverStore } from '../../lib/http/redirects'

export default defineView(
  async (): Promise<CartView> => {
    neverStore(visitorEvent())
    const page = describePage({ title: t('site.cart'), path: '/cart', noindex: true })
    try {
      return { ...page, ...(await readVisitorCart()), unreachable: false }
    } catch (error) {
      return { ...page, cart: null, notices: [troubleFrom(error).notice], unreachable: true }
    }
  },
  { private: true },
)
