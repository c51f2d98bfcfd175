export default {
  'block.pause': 'Beweging pauzeren',
  'site.social': 'Sociale media',
  'site.payments': 'Betaalmethoden',
  'site.languageOffer': 'Deze winkel is er ook in het {language}.',
}
