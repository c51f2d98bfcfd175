import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart-offers'

export default {
  'cart.shippingLeft': 'Faltam {amount} para o frete grátis',
  'cart.shippingReached':
    'Valor do frete grátis atingido. A confirmação para o seu endereço vem ao finalizar a compra.',
  'cart.suggestions': 'Talvez você goste',
  'cart.suggestionAdd': 'Adicionar',
  'cart.suggestionChoose': 'Escolher',
} satisfies Translation<typeof english>
