import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart'

export default {
  'cart.withCount': {
    zero: 'Carrinho, {count} itens',
    one: 'Carrinho, {count} item',
    many: 'Carrinho, {count} de itens',
    other: 'Carrinho, {count} itens',
  },
  'cart.status': {
    zero: '{count} itens no seu carrinho. Total: {total}',
    one: '{count} item no seu carrinho. Total: {total}',
    many: '{count} de itens no seu carrinho. Total: {total}',
    other: '{count} itens no seu carrinho. Total: {total}',
  },
  'cart.lines': 'Itens',
  'cart.empty': 'Seu carrinho está vazio',
  'cart.emptyText': 'Dê uma olhada na loja, e ele logo vai se encher.',
  'cart.continue': 'Continuar comprando',
  'cart.updating': 'Atualizando seu carrinho…',
  'cart.each': '{price} cada',
  'cart.remove': 'Remover',
  'cart.subtotal': 'Subtotal',
  'cart.total': 'Total',
  'cart.saved': 'Você economiza',
  'cart.checkout': 'Finalizar compra',
  'cart.discount': 'Cupom de desconto',
  'cart.gift-card': 'Cartão-presente',
  'cart.notApplied': 'Não aplicado',
  'cart.note': 'Observação do pedido',
  'cart.saveNote': 'Salvar observação',
  'cart.removed': 'Item removido: {name}.',
  'cart.undo': 'Desfazer',
  'cart.linkCheckout': 'Comprar os itens do link',
  'cart.notice.noteSaved': 'Sua observação foi salva.',
  'cart.notice.soldOut': '{name} esgotou.',
  'cart.notice.lowStock':
    'Só temos {count} de {name} em estoque, então seu carrinho ficou com {count}.',
  'cart.notice.reduced': 'A loja permite apenas {count} de {name}.',
  'cart.notice.unavailable': 'Este item não está mais disponível.',
  'cart.notice.notInMarket': '{name} não está à venda neste país e saiu do seu carrinho.',
  'cart.notice.lineGone': 'Esse item não está mais no seu carrinho.',
  'cart.notice.needsPlan': 'Este produto é vendido apenas por assinatura. Escolha um plano.',
  'cart.notice.wrongPlan': 'Essa assinatura não é oferecida para este produto.',
  'cart.notice.unreachable':
    'Não conseguimos acessar seu carrinho agora. Tente novamente em instantes.',
  'cart.notice.tooFast': 'Foram muitas ações de uma vez. Aguarde alguns segundos.',
  'cart.notice.badQuantity': 'A quantidade deve ser um número inteiro até {max}.',
  'cart.notice.badCode': 'Digite um código de até {max} caracteres.',
  'cart.notice.badNote': 'A observação pode ter até {max} caracteres.',
  'cart.notice.badField': 'O campo “{name}” está ausente ou é inválido.',
  'cart.notice.badLink': 'Este link de carrinho não é válido.',
  'cart.notice.codeUnknown':
    'Não reconhecemos o cupom {code}. Confira se ele foi digitado corretamente.',
  'cart.notice.codeInactive': 'O cupom {code} expirou ou ainda não está valendo.',
  'cart.notice.codeUsedUp': 'O cupom {code} atingiu o limite de usos.',
  'cart.notice.codeNeedsMore':
    'O cupom {code} exige um pedido maior. Ele será aplicado assim que você atingir o mínimo.',
  'cart.notice.codeOtherProducts': 'O cupom {code} vale para outros produtos.',
  'cart.notice.codeAtCheckout': 'O cupom {code} será verificado ao finalizar a compra.',
  'cart.notice.codeNotApplicable':
    'O cupom {code} não vale para este carrinho ou não é cumulativo com outro.',
  'cart.notice.codeKept': 'O cupom {code} foi salvo e será aplicado quando você adicionar algo.',
  'cart.notice.tooManyCodes': 'O carrinho aceita no máximo {count} cupons.',
  'cart.notice.giftCardKnown': 'Esse cartão-presente já foi aplicado.',
  'cart.notice.giftCardRefused': 'Esse cartão-presente não é válido ou está sem saldo.',
  'cart.notice.codeApplied': 'O cupom {code} foi aplicado.',
  'cart.notice.codeWaiting': 'Guardamos o cupom {code} e vamos aplicá-lo assim que possível.',
  'cart.notice.noteWaiting': 'Guardamos sua observação e vamos salvá-la assim que possível.',
  'cart.notice.codeLost': 'Não foi possível aplicar o cupom {code}. Digite-o novamente.',
  'cart.notice.noteLost': 'Não foi possível salvar sua observação. Digite-a novamente.',
  'cart.notice.notMade': 'Uma das suas alterações não foi feita.',
  'cart.notice.unconfirmed':
    'Não conseguimos confirmar essa alteração. Este é o seu carrinho agora; confira antes de tentar novamente.',
  'cart.notice.maybeAdded':
    'O item pode ter sido adicionado, mas não conseguimos acessar seu carrinho. Confira antes de adicioná-lo de novo.',
  'cart.notice.maybeChanged':
    'A alteração pode ter sido feita, mas não conseguimos acessar seu carrinho para conferir.',
  'cart.notice.changed':
    'Seu carrinho mudou desde a última vez que você o viu. Confira antes de continuar.',
  'cart.notice.linkAdjusted':
    'Não foi possível seguir o link à risca. Estas mensagens são sobre os itens dele; seu carrinho não mudou.',
  'cart.notice.badAttributes':
    'Os detalhes adicionais devem ser texto: no máximo {max}, cada um com nome de até {keyLength} caracteres e valor de até {valueLength}.',
} satisfies Partial<Translation<typeof english>>
