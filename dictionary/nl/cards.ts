import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cards'

export default {
  'rating.value': 'Beoordeeld met {value} van {max}',
  'rating.count': { one: '{count} beoordeling', other: '{count} beoordelingen' },
  'card.saving': 'Bespaar {percent}',
  'card.savingUpTo': 'Bespaar tot {percent}',
  'card.moreValues': 'Nog {count}',
  'listing.loadMore': 'Meer laden',
  'listing.shown': '{first}–{last} van {total} getoond',
  'listing.loadFailed': 'Meer producten laden is niet gelukt. Probeer het opnieuw.',
} satisfies Translation<typeof english>
