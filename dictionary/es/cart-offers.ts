import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart-offers'

export default {
  'cart.shippingLeft': 'Te faltan {amount} para el envío gratis',
  'cart.shippingReached':
    'Suficiente para el envío gratis. Se confirmará al pagar, según tu dirección.',
  'cart.suggestions': 'Te puede gustar',
  'cart.suggestionAdd': 'Añadir',
  'cart.suggestionChoose': 'Elegir',
} satisfies Translation<typeof english>
