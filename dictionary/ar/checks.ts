export default {
  'checks.title': 'فحص المحتوى',
  'checks.clean': 'لا شيء يحتاج إلى تصحيح.',
  'checks.link': 'روابط معطّلة',
  'checks.gone': 'منتجات ومجموعات لم تعد موجودة',
  'checks.clash': 'عناوين متعارضة',
  'checks.form': 'نماذج بلا وجهة',
  'checks.alt': 'صور بلا نص بديل',
  'checks.translation': 'ترجمات ناقصة',
  'checks.expired': 'حملات منتهية',
  'checks.unchecked': 'تعذّر الفحص',
}
