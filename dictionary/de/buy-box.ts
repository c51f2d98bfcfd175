import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/buy-box'

export default {
  'product.sku': 'Artikelnummer',
  'product.showMedia': 'Ansicht {number} von {count} zeigen',
} satisfies Translation<typeof english>
