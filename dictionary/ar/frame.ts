export default {
  'block.pause': 'إيقاف الحركة مؤقتًا',
  'site.social': 'وسائل التواصل الاجتماعي',
  'site.payments': 'طرق الدفع',
  'site.languageOffer': 'هذا المتجر متاح أيضًا باللغة {language}.',
}
