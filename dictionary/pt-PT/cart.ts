import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart'

// Only what differs from `pt`, which is Brazilian.
export default {
  'cart.withCount': {
    one: 'Carrinho, {count} artigo',
    many: 'Carrinho, {count} de artigos',
    other: 'Carrinho, {count} artigos',
  },
  'cart.status': {
    one: '{count} artigo no seu carrinho. Total: {total}',
    many: '{count} de artigos no seu carrinho. Total: {total}',
    other: '{count} artigos no seu carrinho. Total: {total}',
  },
  'cart.lines': 'Artigos',
  'cart.empty': 'O seu carrinho está vazio',
  'cart.emptyText': 'Dê uma vista de olhos, e não ficará assim por muito tempo.',
  'cart.continue': 'Continuar a comprar',
  'cart.updating': 'A atualizar o seu carrinho…',
  'cart.saved': 'Poupa',
  'cart.discount': 'Código de desconto',
  'cart.gift-card': 'Cartão de oferta',
  'cart.note': 'Nota da encomenda',
  'cart.saveNote': 'Guardar nota',
  'cart.removed': 'Artigo removido: {name}.',
  'cart.undo': 'Anular',
  'cart.linkCheckout': 'Comprar os artigos da ligação',
  'cart.notice.noteSaved': 'A sua nota foi guardada.',
  'cart.notice.lowStock':
    'Só temos {count} de {name} em stock, pelo que o seu carrinho ficou com {count}.',
  'cart.notice.unavailable': 'Este artigo já não está disponível.',
  'cart.notice.lineGone': 'Esse artigo já não está no seu carrinho.',
  'cart.notice.needsPlan': 'Este produto só é vendido por subscrição. Escolha um plano.',
  'cart.notice.wrongPlan': 'Essa subscrição não está disponível para este produto.',
  'cart.notice.unreachable':
    'De momento, não conseguimos aceder ao seu carrinho. Tente novamente daqui a pouco.',
  'cart.notice.badCode': 'Introduza um código com até {max} caracteres.',
  'cart.notice.badNote': 'A nota pode ter até {max} caracteres.',
  'cart.notice.badField': 'O campo «{name}» está em falta ou é inválido.',
  'cart.notice.badLink': 'Esta ligação de carrinho não é válida.',
  'cart.notice.codeUnknown': 'Não reconhecemos o código {code}. Verifique se está bem escrito.',
  'cart.notice.codeInactive': 'O código {code} expirou ou ainda não está ativo.',
  'cart.notice.codeUsedUp': 'O código {code} atingiu o limite de utilizações.',
  'cart.notice.codeNeedsMore':
    'O código {code} exige uma encomenda maior. Será aplicado assim que atingir o mínimo.',
  'cart.notice.codeOtherProducts': 'O código {code} é válido para outros produtos.',
  'cart.notice.codeAtCheckout': 'O código {code} será verificado ao finalizar a compra.',
  'cart.notice.codeNotApplicable':
    'O código {code} não se aplica a este carrinho ou não é acumulável com outro.',
  'cart.notice.codeKept': 'O código {code} foi guardado e será aplicado quando adicionar algo.',
  'cart.notice.tooManyCodes': 'O carrinho aceita no máximo {count} códigos.',
  'cart.notice.giftCardKnown': 'Esse cartão de oferta já foi aplicado.',
  'cart.notice.giftCardRefused': 'Esse cartão de oferta não é válido ou não tem saldo.',
  'cart.notice.codeApplied': 'O código {code} foi aplicado.',
  'cart.notice.codeWaiting': 'Guardámos o código {code} e vamos aplicá-lo assim que possível.',
  'cart.notice.noteWaiting': 'Ficámos com a sua nota e vamos guardá-la assim que possível.',
  'cart.notice.codeLost': 'Não foi possível aplicar o código {code}. Introduza-o novamente.',
  'cart.notice.noteLost': 'Não foi possível guardar a sua nota. Escreva-a novamente.',
  'cart.notice.unconfirmed':
    'Não conseguimos confirmar essa alteração. Este é o seu carrinho atual; verifique-o antes de tentar novamente.',
  'cart.notice.maybeAdded':
    'O artigo pode ter sido adicionado, mas não conseguimos aceder ao seu carrinho. Verifique antes de o adicionar de novo.',
  'cart.notice.maybeChanged':
    'A alteração pode ter sido feita, mas não conseguimos aceder ao seu carrinho para confirmar.',
  'cart.notice.changed':
    'O seu carrinho mudou desde a última vez que o viu. Verifique-o antes de continuar.',
  'cart.notice.linkAdjusted':
    'Não foi possível seguir a ligação à risca. Estas mensagens referem-se aos artigos dela; o seu carrinho não mudou.',
} satisfies Partial<Translation<typeof english>>
