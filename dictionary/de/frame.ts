export default {
  'block.pause': 'Bewegung anhalten',
  'site.social': 'Soziale Medien',
  'site.payments': 'Zahlungsarten',
  'site.languageOffer': 'Diesen Shop gibt es auch auf {language}.',
}
