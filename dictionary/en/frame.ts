export default {
  'block.pause': 'Pause motion',
  'site.social': 'Social media',
  'site.payments': 'Ways to pay',
  'site.languageOffer': 'This shop is also available in {language}.',
}
