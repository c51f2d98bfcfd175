export default {
  'checks.title': 'Contrôle du contenu',
  'checks.clean': 'Rien à corriger.',
  'checks.link': 'Liens rompus',
  'checks.gone': 'Produits et collections disparus',
  'checks.clash': 'Adresses en conflit',
  'checks.form': 'Formulaires sans destinataire',
  'checks.alt': 'Images sans texte alternatif',
  'checks.translation': 'Traductions manquantes',
  'checks.expired': 'Campagnes expirées',
  'checks.unchecked': 'Vérification impossible',
}
