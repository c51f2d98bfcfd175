export default {
  'formBlock.submit': 'Senden',
  'formBlock.optional': '(optional)',
  'formBlock.sent': 'Vielen Dank. Ihre Nachricht wurde gesendet.',
  'formBlock.notSent': 'Noch nicht gesendet',
  'formBlock.back': 'Zurück zur Seite',
  'formBlock.required': 'Bitte füllen Sie dieses Feld aus.',
  'formBlock.email': 'Bitte geben Sie eine E-Mail-Adresse ein, etwa name@example.com.',
  'formBlock.tooLong': 'Bitte verwenden Sie höchstens {max} Zeichen.',
  'formBlock.invalid': 'Bitte prüfen Sie die markierten Felder.',
  'formBlock.changed':
    'Das Formular wurde inzwischen geändert. Bitte prüfen Sie es und senden Sie es erneut.',
  'formBlock.confirm':
    'Bitte warten Sie kurz und senden Sie es noch einmal, damit wir wissen, dass Sie ein Mensch sind.',
  'formBlock.tooFast':
    'Das waren viele Nachrichten. Bitte versuchen Sie es in einer Minute wieder.',
  'formBlock.tooLarge': 'Das ist zu viel Text. Bitte kehren Sie dorthin zurück und kürzen Sie ihn.',
  'formBlock.closed': 'Dieses Formular ist geschlossen. Ihre Nachricht wurde nicht gesendet.',
  'formBlock.failed':
    'Ihre Nachricht konnte gerade nicht gesendet werden. Bitte versuchen Sie es später noch einmal.',
  'formBlock.previewed': 'Die Angaben sind gültig. Im Entwurfsmodus wird nichts gesendet.',
}
