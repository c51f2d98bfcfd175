import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cards'

export default {
  'rating.value': 'Noté {value} sur {max}',
  'rating.count': { one: '{count} avis', many: '{count} avis', other: '{count} avis' },
  'card.saving': '{percent} de remise',
  'card.savingUpTo': 'Jusqu’à {percent} de remise',
  'card.moreValues': '{count} de plus',
  'listing.loadMore': 'Afficher plus',
  'listing.shown': 'Produits {first} à {last} sur {total}',
  'listing.loadFailed': 'Impossible de charger plus de produits. Veuillez réessayer.',
} satisfies Translation<typeof english>
