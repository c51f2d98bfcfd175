import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/buy-box'

export default {
  'product.sku': '品番',
  'product.showMedia': '{count}件中{number}件目を表示',
} satisfies Translation<typeof english>
