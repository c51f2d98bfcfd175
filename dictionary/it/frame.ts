export default {
  'block.pause': 'Metti in pausa l’animazione',
  'site.social': 'Social media',
  'site.payments': 'Metodi di pagamento',
  'site.languageOffer': 'Questo negozio è disponibile anche in {language}.',
}
