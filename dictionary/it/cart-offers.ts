import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart-offers'

export default {
  'cart.shippingLeft': 'Mancano {amount} alla spedizione gratuita',
  'cart.shippingReached':
    'Soglia della spedizione gratuita raggiunta. Sarà confermata al pagamento, per il tuo indirizzo.',
  'cart.suggestions': 'Potrebbe piacerti',
  'cart.suggestionAdd': 'Aggiungi',
  'cart.suggestionChoose': 'Scegli',
} satisfies Translation<typeof english>
