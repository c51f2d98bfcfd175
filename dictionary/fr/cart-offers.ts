import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart-offers'

export default {
  'cart.shippingLeft': 'Plus que {amount} pour la livraison gratuite',
  'cart.shippingReached':
    'Seuil de livraison gratuite atteint. À confirmer au paiement selon votre adresse.',
  'cart.suggestions': 'Vous aimerez peut-être',
  'cart.suggestionAdd': 'Ajouter',
  'cart.suggestionChoose': 'Choisir',
} satisfies Translation<typeof english>
