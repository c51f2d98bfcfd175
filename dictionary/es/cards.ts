import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cards'

export default {
  'rating.value': 'Valoración: {value} de {max}',
  'rating.count': { one: '{count} reseña', many: '{count} reseñas', other: '{count} reseñas' },
  'card.saving': 'Ahorra un {percent}',
  'card.savingUpTo': 'Ahorra hasta un {percent}',
  'card.moreValues': '{count} más',
  'listing.loadMore': 'Cargar más',
  'listing.shown': 'Se muestran {first}–{last} de {total}',
  'listing.loadFailed': 'No se han podido cargar más productos. Inténtalo de nuevo.',
} satisfies Translation<typeof english>
