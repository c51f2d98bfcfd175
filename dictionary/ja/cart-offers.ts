import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart-offers'

export default {
  'cart.shippingLeft': 'あと{amount}で送料無料',
  'cart.shippingReached': '送料無料の金額に達しました。お届け先に応じて購入手続きで確定します。',
  'cart.suggestions': 'こちらもおすすめ',
  'cart.suggestionAdd': '追加',
  'cart.suggestionChoose': '選択',
} satisfies Translation<typeof english>
