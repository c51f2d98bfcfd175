import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cards'

export default {
  'rating.value': 'Bewertet mit {value} von {max}',
  'rating.count': { one: '{count} Bewertung', other: '{count} Bewertungen' },
  'card.saving': '{percent} sparen',
  'card.savingUpTo': 'Bis zu {percent} sparen',
  'card.moreValues': '{count} weitere',
  'listing.loadMore': 'Mehr laden',
  'listing.shown': '{first}–{last} von {total} angezeigt',
  'listing.loadFailed':
    'Weitere Produkte konnten nicht geladen werden. Bitte noch einmal versuchen.',
} satisfies Translation<typeof english>
