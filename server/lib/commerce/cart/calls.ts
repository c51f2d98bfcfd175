import { ServiceError } from '../../failures'
import { storefront } from '../client'
import { CartQuery, MoreLinesQuery } from './documents'
import type { ShopifyCart, UserError, Warning } from './documents'

/** What a mutation came to. A null cart means that it was refused, not that the cart is gone. */
export interface Outcome {
  cart: ShopifyCart | null
  userErrors: UserError[]
  warnings: Warning[]
}

/** The cart has expired or been bought, or its key is wrong. */
export class CartGone extends Error {
  override name = 'CartGone'
}

/** A cart holds up to 500 lines, and an answer 250. */
async function withAllLines(cart: ShopifyCart, cartId: string): Promise<ShopifyCart> {
  let { lines } = cart
  while (lines.pageInfo.hasNextPage) {
    const more = await storefront(
      MoreLinesQuery,
      { cartId, after: lines.pageInfo.endCursor },
      { fresh: true },
    )
    if (!more.cart) throw new CartGone()
    lines = {
      pageInfo: more.cart.lines.pageInfo,
      nodes: [...lines.nodes, ...more.cart.lines.nodes],
    }
  }
  return { ...cart, id: cartId, lines }
}

export async function fetchCart(cartId: string): Promise<ShopifyCart> {
  const { cart } = await storefront(CartQuery, { cartId }, { fresh: true })
  if (!cart) throw new CartGone()
  return withAllLines(cart, cartId)
}

export async function outcomeOf(mutation: Promise<{ result: Outcome | null }>): Promise<Outcome> {
  const { result } = await mutation
  if (!result) throw new ServiceError('shopify', 'a cart mutation had no result', true)
  // Shopify may send a made-up cart along with this error.
  if (result.userErrors.some(({ field }) => field?.[0] === 'cartId')) throw new CartGone()
  if (result.userErrors.some(({ code }) => code === 'SERVICE_UNAVAILABLE'))
    throw new ServiceError('shopify', 'the cart could not be saved', true)
  return { ...result, cart: result.cart && (await withAllLines(result.cart, result.cart.id)) }
}
