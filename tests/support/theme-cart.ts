import type { Shop } from './shop'

const CREATE = 'mutation ($input: CartInput) { cartCreate(input: $input) { cart { id } } }'

/** A cart that the site did not make, with two of a variant and all that can be typed into one. */
export async function createThemeCart(
  shop: Shop,
  merchandiseId: string,
): Promise<{ token: string; key: string }> {
  const input = {
    lines: [{ merchandiseId, quantity: 2, attributes: [{ key: 'For', value: 'Ada' }] }],
    note: 'Ring twice',
    attributes: [{ key: 'From', value: 'Bo' }],
    discountCodes: ['WELCOME10'],
  }
  const response = await fetch(`${shop.sandboxUrl}/api/2026-10/graphql.json`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: CREATE, variables: { input } }),
  })
  const { data } = await response.json()
  const [token, key] = data.cartCreate.cart.id.split('/').pop().split('?key=')
  return { token, key }
}
