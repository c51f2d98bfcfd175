export default {
  'checks.title': 'Controllo dei contenuti',
  'checks.clean': 'Non c’è nulla da correggere.',
  'checks.link': 'Link interrotti',
  'checks.gone': 'Prodotti e collezioni non più presenti',
  'checks.clash': 'Indirizzi in conflitto',
  'checks.form': 'Moduli senza destinazione',
  'checks.alt': 'Immagini senza testo alternativo',
  'checks.translation': 'Traduzioni mancanti',
  'checks.expired': 'Campagne scadute',
  'checks.unchecked': 'Controllo non riuscito',
}
