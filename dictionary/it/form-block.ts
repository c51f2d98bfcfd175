export default {
  'formBlock.submit': 'Invia',
  'formBlock.optional': '(facoltativo)',
  'formBlock.sent': 'Grazie. Il tuo messaggio è stato inviato.',
  'formBlock.notSent': 'Non ancora inviato',
  'formBlock.back': 'Torna alla pagina',
  'formBlock.required': 'Compila questo campo.',
  'formBlock.email': 'Inserisci un indirizzo email, come nome@example.com.',
  'formBlock.tooLong': 'Usa al massimo {max} caratteri.',
  'formBlock.invalid': 'Controlla i campi segnalati.',
  'formBlock.changed':
    'Il modulo è cambiato da quando lo hai aperto. Controllalo e invialo di nuovo.',
  'formBlock.confirm': 'Per confermare che sei una persona, attendi un momento e invialo ancora.',
  'formBlock.tooFast': 'Sono molti messaggi. Riprova tra un minuto.',
  'formBlock.tooLarge': 'Il testo è troppo lungo. Torna al testo e accorcialo.',
  'formBlock.closed': 'Questo modulo è chiuso e il tuo messaggio non è stato inviato.',
  'formBlock.failed': 'Non è stato possibile inviare il messaggio. Riprova più tardi.',
  'formBlock.previewed': 'Le risposte sono valide. In modalità bozza non viene inviato nulla.',
}
