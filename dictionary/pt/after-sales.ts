import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/after-sales'

export default {
  'account.buyAgain': 'Comprar de novo',
  'account.boughtAgain': 'Os itens do pedido {name} estão no carrinho, com os preços de hoje.',
  'account.notBoughtAgain': 'Não foi possível adicionar {name} de novo.',
  'account.storeCredit': 'Crédito na loja',
  'account.storeCreditHint': 'Use-o ao finalizar a compra, com a sessão iniciada.',
  'account.manageSubscriptions': 'Gerenciar assinaturas',
  'return.list': 'Devoluções',
  'return.request': 'Solicitar devolução',
  'return.send': 'Enviar solicitação',
  'return.quantity': 'Quantidade',
  'return.reason': 'Motivo',
  'return.note': 'Observação (opcional)',
  'return.fees': 'A devolução pode ter um custo.',
  'return.sent': 'Solicitação enviada. Aguarde a resposta da loja antes de devolver algo.',
  'return.nothingChosen': 'Escolha quantas unidades quer devolver.',
  'return.changed': 'O que pode ser devolvido mudou. Verifique a solicitação.',
  'return.REQUESTED': 'Solicitada',
  'return.OPEN': 'Em curso',
  'return.DECLINED': 'Recusada',
  'return.CLOSED': 'Concluída',
  'return.CANCELED': 'Cancelada',
} satisfies Translation<typeof english>
