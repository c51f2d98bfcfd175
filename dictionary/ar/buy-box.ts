import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/buy-box'

export default {
  'product.sku': 'رمز المنتج',
  'product.showMedia': 'عرض العنصر {number} من {count}',
} satisfies Translation<typeof english>
