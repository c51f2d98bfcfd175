import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/buy-box'

export default {
  'product.sku': 'Referência',
  'product.showMedia': 'Mostrar item {number} de {count}',
} satisfies Translation<typeof english>
