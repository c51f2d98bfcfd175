import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/buy-box'

export default {
  'product.sku': 'Codice articolo',
  'product.showMedia': 'Mostra la vista {number} di {count}',
} satisfies Translation<typeof english>
