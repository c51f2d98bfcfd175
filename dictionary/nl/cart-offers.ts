import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart-offers'

export default {
  'cart.shippingLeft': 'Nog {amount} tot gratis verzending',
  'cart.shippingReached':
    'Genoeg voor gratis verzending. Bij het afrekenen bevestigen we dit voor je adres.',
  'cart.suggestions': 'Misschien iets voor jou',
  'cart.suggestionAdd': 'Toevoegen',
  'cart.suggestionChoose': 'Kiezen',
} satisfies Translation<typeof english>
