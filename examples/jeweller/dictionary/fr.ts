export default {
  'article.photographer': 'Photographies de {name}',
  'engraving.label': 'Gravure (facultative)',
  'engraving.hint': 'Jusqu’à {max} caractères.',
  'rating.summary': {
    one: '{average} sur 5, d’après un avis',
    other: '{average} sur 5, d’après {count} avis',
  },
  'review.title': 'Notez votre bijou',
  'review.question': 'Combien d’étoiles donnez-vous à {product} ?',
  'review.send': 'Envoyer',
  'review.thanks': 'Merci. Votre avis sera bientôt visible.',
  'review.uninvited':
    'Ouvrez cette page depuis le lien de votre e-mail. Chaque lien ne sert qu’une fois.',
  'sizing.title': 'Tailles de bague',
  'sizing.measure': 'Faites mesurer votre taille en boutique',
  'stores.title': 'Nos boutiques',
  'stores.hours': 'Horaires',
  'stores.directions': 'Itinéraire',
}
