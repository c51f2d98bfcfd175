import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart-offers'

export default {
  'cart.shippingLeft': 'تبقّى {amount} للحصول على الشحن المجاني',
  'cart.shippingReached': 'بلغت حد الشحن المجاني. يُؤكَّد ذلك لعنوانك عند الدفع.',
  'cart.suggestions': 'قد يعجبك',
  'cart.suggestionAdd': 'أضف',
  'cart.suggestionChoose': 'اختر',
} satisfies Translation<typeof english>
