import { MAX_SUGGESTION_SEEDS } from '#vetrina/shared/cart-offers'
import { defineEndpoint } from '../../lib/http/endpoint'
import { readProductIds } from '../../lib/http/product-ids'
import { cartSuggestions } from '../../lib/views/cart-suggestions'

/** It is asked apart from the cart, so that it can neither slow nor break a change. */
export default defineEndpoint(
  async (event) => {
    const suggestions = await cartSuggestions(readProductIds(event, MAX_SUGGESTION_SEEDS))
    return { suggestions }
  },
  { shared: true },
)
