import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cards'

export default {
  'rating.value': 'التقييم {value} من {max}',
  'rating.count': {
    zero: 'لا مراجعات',
    one: 'مراجعة واحدة',
    two: 'مراجعتان',
    few: '{count} مراجعات',
    many: '{count} مراجعة',
    other: '{count} مراجعة',
  },
  'card.saving': 'خصم {percent}',
  'card.savingUpTo': 'خصم حتى {percent}',
  'card.moreValues': '{count} أخرى',
  'listing.loadMore': 'عرض المزيد',
  'listing.shown': 'عرض {first} إلى {last} من {total}',
  'listing.loadFailed': 'تعذّر تحميل المزيد من المنتجات. يُرجى المحاولة مرة أخرى.',
} satisfies Translation<typeof english>
