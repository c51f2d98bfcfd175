export default {
  'formBlock.submit': 'Envoyer',
  'formBlock.optional': '(facultatif)',
  'formBlock.sent': 'Merci. Votre message a été envoyé.',
  'formBlock.notSent': 'Pas encore envoyé',
  'formBlock.back': 'Retour à la page',
  'formBlock.required': 'Veuillez remplir ce champ.',
  'formBlock.email': 'Veuillez saisir une adresse e-mail, comme nom@example.com.',
  'formBlock.tooLong': 'Veuillez utiliser {max} caractères au plus.',
  'formBlock.invalid': 'Veuillez vérifier les champs signalés.',
  'formBlock.changed':
    'Ce formulaire a changé depuis son ouverture. Veuillez le vérifier et le renvoyer.',
  'formBlock.confirm':
    'Pour confirmer que vous êtes une personne, patientez un instant puis renvoyez-le.',
  'formBlock.tooFast': 'Cela fait beaucoup de messages. Veuillez réessayer dans une minute.',
  'formBlock.tooLarge': 'Ce texte est trop long. Veuillez y revenir et le raccourcir.',
  'formBlock.closed': 'Ce formulaire est fermé. Votre message n’a pas été envoyé.',
  'formBlock.failed': 'Votre message n’a pas pu être envoyé. Veuillez réessayer plus tard.',
  'formBlock.previewed': 'Les réponses sont valides. Rien n’est envoyé en mode brouillon.',
}
