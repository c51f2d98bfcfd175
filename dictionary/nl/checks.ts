export default {
  'checks.title': 'Inhoudscontrole',
  'checks.clean': 'Er is niets te herstellen.',
  'checks.link': 'Kapotte links',
  'checks.gone': 'Verdwenen producten en collecties',
  'checks.clash': 'Botsende adressen',
  'checks.form': 'Formulieren zonder ontvanger',
  'checks.alt': 'Afbeeldingen zonder alt-tekst',
  'checks.translation': 'Ontbrekende vertalingen',
  'checks.expired': 'Verlopen campagnes',
  'checks.unchecked': 'Kon niet worden gecontroleerd',
}
