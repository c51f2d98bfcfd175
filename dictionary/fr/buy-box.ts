import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/buy-box'

export default {
  'product.sku': 'Référence',
  'product.showMedia': 'Afficher la vue {number} sur {count}',
} satisfies Translation<typeof english>
