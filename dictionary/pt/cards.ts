import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cards'

export default {
  'rating.value': 'Nota {value} de {max}',
  'rating.count': {
    one: '{count} avaliação',
    many: '{count} avaliações',
    other: '{count} avaliações',
  },
  'card.saving': '{percent} de desconto',
  'card.savingUpTo': 'Até {percent} de desconto',
  'card.moreValues': 'Mais {count}',
  'listing.loadMore': 'Carregar mais',
  'listing.shown': 'Produtos {first}–{last} de {total}',
  'listing.loadFailed': 'Não foi possível carregar mais produtos. Tente novamente.',
} satisfies Translation<typeof english>
