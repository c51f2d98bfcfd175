import { ServiceError } from '../../failures'
import { storefront } from '../client'
import type { ShopifyCart, UserError, Warning } from './fragments'
import { CartQuery, MoreLinesQuery, ProbeQuery } from './queries'

/** A mutation's answer. A null cart means that it was refused, not that the cart is gone. */
export interface Payload {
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
  const nodes = [...cart.lines.nodes]
  let { pageInfo } = cart.lines
  while (pageInfo.hasNextPage) {
    const after = pageInfo.endCursor
    const more = await storefront(MoreLinesQuery, { cartId, after }, { fresh: true })
    if (!more.cart) throw new CartGone()
    nodes.push(...more.cart.lines.nodes)
    pageInfo = more.cart.lines.pageInfo
  }
  return { ...cart, id: cartId, lines: { nodes, pageInfo } }
}

export async function fetchCart(cartId: string): Promise<ShopifyCart> {
  const { cart } = await storefront(CartQuery, { cartId }, { fresh: true })
  if (!cart) throw new CartGone()
  return withAllLines(cart, cartId)
}

/** Rejects unless Shopify answers. */
export async function probeShopify(): Promise<void> {
  await storefront(ProbeQuery, {}, { fresh: true })
}

export async function payloadOf(mutation: Promise<{ result: Payload | null }>): Promise<Payload> {
  const { result } = await mutation
  if (!result) throw new ServiceError('shopify', 'a cart mutation had no result', true)

  const { cart, userErrors } = result
  // Shopify may send a made-up cart along with this error.
  if (userErrors.some(({ field }) => field?.[0] === 'cartId')) throw new CartGone()
  if (userErrors.some(({ code }) => code === 'SERVICE_UNAVAILABLE')) {
    throw new ServiceError('shopify', 'the cart could not be saved', true)
  }
  if (!cart) return result
  return { ...result, cart: await withAllLines(cart, cart.id) }
}
