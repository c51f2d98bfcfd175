export default {
  'block.pause': 'Mettre l’animation en pause',
  'site.social': 'Réseaux sociaux',
  'site.payments': 'Moyens de paiement',
  'site.languageOffer': 'Cette boutique existe aussi en {language}.',
}
