import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/remembered'

export default {
  'wishlist.title': 'المفضلة',
  'wishlist.save': 'حفظ في المفضلة',
  'wishlist.empty': 'لا شيء محفوظ بعد',
  'wishlist.about': 'اضغط على القلب في أي منتج لحفظه هنا، في هذا المتصفح.',
  'wishlist.needsScript': 'تُحفظ المفضلة في متصفحك وتحتاج إلى JavaScript.',
  'wishlist.full': 'المفضلة ممتلئة. أزل شيئًا أولًا.',
  'wishlist.notStored': 'لا يسمح هذا المتصفح بحفظ المفضلة، لذا تبقى لهذه الزيارة فقط.',
  'wishlist.unavailable': 'منتجات محفوظة لا تُباع هنا حاليًا: {count}',
  'remembered.unreachable': 'تعذّر تحميل هذه المنتجات الآن. قائمتك محفوظة.',
  'remembered.recent': 'شوهدت مؤخرًا',
  'remembered.clear': 'مسح',
} satisfies Translation<typeof english>
