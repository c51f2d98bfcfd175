import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart-offers'

export default {
  'cart.shippingLeft': 'Noch {amount} bis zum kostenlosen Versand',
  'cart.shippingReached':
    'Das reicht für kostenlosen Versand. Die Kasse bestätigt ihn für Ihre Adresse.',
  'cart.suggestions': 'Das könnte Ihnen gefallen',
  'cart.suggestionAdd': 'Hinzufügen',
  'cart.suggestionChoose': 'Auswählen',
} satisfies Translation<typeof english>
