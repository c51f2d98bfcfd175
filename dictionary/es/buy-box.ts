import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/buy-box'

export default {
  'product.sku': 'Referencia',
  'product.showMedia': 'Mostrar vista {number} de {count}',
} satisfies Translation<typeof english>
