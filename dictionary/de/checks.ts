export default {
  'checks.title': 'Inhaltsprüfung',
  'checks.clean': 'Es ist nichts zu tun.',
  'checks.link': 'Links, die ins Leere führen',
  'checks.gone': 'Entfernte Produkte und Kollektionen',
  'checks.clash': 'Adresskonflikte',
  'checks.form': 'Formulare ohne Empfänger',
  'checks.alt': 'Bilder ohne Alternativtext',
  'checks.translation': 'Fehlende Übersetzungen',
  'checks.expired': 'Abgelaufene Kampagnen',
  'checks.unchecked': 'Konnte nicht geprüft werden',
}
