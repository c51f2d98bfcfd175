export default {
  'block.pause': 'Pausar el movimiento',
  'site.social': 'Redes sociales',
  'site.payments': 'Formas de pago',
  'site.languageOffer': 'Esta tienda también está disponible en {language}.',
}
