import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cards'

export default {
  'rating.value': 'Valutato {value} su {max}',
  'rating.count': {
    one: '{count} recensione',
    many: '{count} recensioni',
    other: '{count} recensioni',
  },
  'card.saving': 'Sconto {percent}',
  'card.savingUpTo': 'Sconto fino a {percent}',
  'card.moreValues': '{count} in più',
  'listing.loadMore': 'Mostra altri',
  'listing.shown': 'Prodotti {first}–{last} di {total}',
  'listing.loadFailed': 'Non è stato possibile caricare altri prodotti. Riprova.',
} satisfies Translation<typeof english>
