import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/remembered'

export default {
  'wishlist.title': 'Favoris',
  'wishlist.save': 'Ajouter aux favoris',
  'wishlist.empty': 'Aucun favori pour l’instant',
  'wishlist.about': 'Le cœur d’un produit le garde ici, dans ce navigateur.',
  'wishlist.needsScript':
    'Les favoris sont gardés dans votre navigateur et nécessitent JavaScript.',
  'wishlist.full': 'Vos favoris sont complets. Retirez d’abord un article.',
  'wishlist.notStored': 'Ce navigateur ne peut pas garder vos favoris au-delà de cette visite.',
  'wishlist.unavailable': 'Favoris qui ne sont pas vendus ici actuellement : {count}',
  'remembered.unreachable':
    'Impossible de charger ces produits pour le moment. Votre liste est conservée.',
  'remembered.recent': 'Vus récemment',
  'remembered.clear': 'Effacer',
} satisfies Translation<typeof english>
