import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart-offers'

export default {
  'cart.shippingLeft': 'Faltam {amount} para os portes grátis',
  'cart.shippingReached':
    'Valor dos portes grátis atingido. A confirmação para a sua morada é feita ao finalizar a compra.',
  'cart.suggestions': 'Poderá gostar',
} satisfies Partial<Translation<typeof english>>
