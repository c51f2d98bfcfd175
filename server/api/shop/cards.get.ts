import { MAX_CARDS_ASKED } from '#vetrina/shared/remembered'
import { productCards } from '../../lib/commerce/cards'
import { defineEndpoint } from '../../lib/http/endpoint'
import { readProductIds } from '../../lib/http/product-ids'
import { withExtras } from '../../lib/loaders/extras'

/** Today's cards for the products that a browser remembers. */
export default defineEndpoint(
  async (event) => {
    const products = await productCards(readProductIds(event, MAX_CARDS_ASKED))
    return withExtras({ products })
  },
  { shared: true },
)
