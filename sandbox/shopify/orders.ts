import { randomBytes } from 'node:crypto'
import type { CatalogImage } from '../catalog/types'
import { priceCart } from './cart/pricing'
import type { StoredCart } from './cart/types'
import type { Shop } from './shop'
import { HOME_LANGUAGE, money } from './store/markets'
import type { Money } from './store/markets'
import { hasOptions, variantTitle } from './store/product'
import { timestamp } from './store/text'
import { variantImage } from './storefront/variant'

export interface Order {
  token: string
  number: number
  customerId: string | null
  processedAt: string
  note: string
  subtotal: Money
  total: Money
  lines: {
    title: string
    variantTitle: string | null
    quantity: number
    price: Money
    total: Money
    image: CatalogImage | null
  }[]
}

/** Ends the cart, lowers the stock, and sends the webhook that Shopify sends for each product in an order. */
export async function placeOrder(
  shop: Shop,
  cart: StoredCart,
  customerId: string | null,
): Promise<Order> {
  const { currency, lines: all, subtotal, savings } = priceCart(shop, cart)
  const lines = all.filter(({ line }) => line.quantity)
  const token = randomBytes(16).toString('hex')
  const order = shop.orders.set(token, {
    token,
    customerId,
    number: 1001 + shop.orders.all().length,
    processedAt: timestamp(),
    note: cart.note,
    subtotal: money(subtotal, currency),
    total: money(subtotal - (savings[0]?.amount ?? 0), currency),
    lines: lines.map(({ line, product, variant, each, total }) => ({
      title: product.title,
      variantTitle: hasOptions(product) ? variantTitle(product, variant, HOME_LANGUAGE) : null,
      quantity: line.quantity,
      price: money(each, currency),
      total: money(total, currency),
      image: variantImage(product, variant) ?? null,
    })),
  })
  shop.carts.delete(cart.token)
  await Promise.all(
    lines.map(({ line, product, variant: { position } }) => {
      const { quantity } = shop.inventory.product(product.id).variants[position]!
      return (
        quantity !== null &&
        shop.webhooks.product(
          'update',
          shop.inventory.editProduct(product.id, {
            variants: { [position]: { quantity: quantity - line.quantity } },
          }),
        )
      )
    }),
  )
  return order
}
