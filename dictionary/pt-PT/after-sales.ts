import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/after-sales'

export default {
  'account.boughtAgain': 'Os artigos da encomenda {name} estão no carrinho, aos preços de hoje.',
  'account.manageSubscriptions': 'Gerir subscrições',
} satisfies Partial<Translation<typeof english>>
