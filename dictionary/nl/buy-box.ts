import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/buy-box'

export default {
  'product.sku': 'Artikelnummer',
  'product.showMedia': 'Weergave {number} van {count} tonen',
} satisfies Translation<typeof english>
