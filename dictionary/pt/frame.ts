export default {
  'block.pause': 'Pausar o movimento',
  'site.social': 'Redes sociais',
  'site.payments': 'Formas de pagamento',
  'site.languageOffer': 'Esta loja também está disponível em {language}.',
}
