export default {
  'purchase.badEmail': 'Introduza um e-mail válido.',
  'purchase.tooLong': 'No máximo {max} carateres.',
  'purchase.recipientHint': 'Deixe em branco para receber o cartão de oferta no seu e-mail.',
  'purchase.lowStock': 'Apenas {count} em stock',
  'purchase.pickupAt': 'Levantamento disponível em {name}',
  'purchase.noPickup': 'Levantamento indisponível de momento',
  'purchase.restockConsent': 'Quero um e-mail quando {name} voltar a estar em stock.',
}
