export default {
  'formBlock.submit': 'Versturen',
  'formBlock.optional': '(optioneel)',
  'formBlock.sent': 'Bedankt. Je bericht is verstuurd.',
  'formBlock.notSent': 'Nog niet verstuurd',
  'formBlock.back': 'Terug naar de pagina',
  'formBlock.required': 'Vul dit veld in.',
  'formBlock.email': 'Vul een e-mailadres in, zoals naam@example.com.',
  'formBlock.tooLong': 'Gebruik maximaal {max} tekens.',
  'formBlock.invalid': 'Controleer de gemarkeerde velden.',
  'formBlock.changed':
    'Dit formulier is intussen gewijzigd. Controleer het en verstuur het opnieuw.',
  'formBlock.confirm':
    'Wacht even en verstuur het nog een keer, zodat we weten dat je een mens bent.',
  'formBlock.tooFast': 'Dat waren veel berichten. Probeer het over een minuut opnieuw.',
  'formBlock.tooLarge': 'Dat is te veel tekst. Ga ernaar terug en kort de tekst in.',
  'formBlock.closed': 'Dit formulier is gesloten. Je bericht is niet verstuurd.',
  'formBlock.failed': 'Je bericht kon nu niet worden verstuurd. Probeer het later opnieuw.',
  'formBlock.previewed': 'De antwoorden zijn geldig. In de conceptmodus wordt niets verstuurd.',
}
