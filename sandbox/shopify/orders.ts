import { randomBytes } from 'node:crypto'
import type { CatalogDiscount, CatalogImage } from '../catalog/types'
import type { StoredReturn } from './accounts/returns'
import { spread } from './cart/discounts'
import { priceCart, totalOf } from './cart/pricing'
import type { Allocation, PricedLine } from './cart/pricing'
import type { Attribute, StoredCart } from './cart/types'
import type { Shop } from './shop'
import type { BundlePart } from './store/bundles'
import { currencyFor, HOME_LANGUAGE } from './store/markets'
import { minorUnits, money } from './store/money'
import type { Currency, Money } from './store/money'
import { hasOptions, selectedOptionsOf, variantImage, variantTitle } from './store/product'
import { timestamp } from './store/text'

const FIRST_ORDER_NUMBER = 1001

interface LineSummary {
  title: string
  variantTitle: string | null
  quantity: number
  /** Of one, before discounts. */
  price: Money
  /** After the line's own discounts, and before the order's. */
  total: Money
  image: CatalogImage | null
}

export interface OrderLine extends LineSummary {
  productId: number | null
  variantId: number | null
  sku: string | null
  options: { name: string; value: string }[] | null
  planName: string | null
  /** How often its plan delivers. Absent without a plan, and in orders stored without it. */
  delivery?: { interval: string; intervalCount: number }
  attributes: Attribute[]
  lineDiscounts: Allocation[]
  orderDiscounts: Allocation[]
}

interface OrderSummary {
  token: string
  number: number
  customerId: string | null
  processedAt: string
  note: string
  /** The sum of the lines' totals. */
  subtotal: Money
  /** After all discounts. A gift card is a payment, so it does not lower this. */
  total: Money
  lines: LineSummary[]
}

export interface Order extends OrderSummary {
  attributes: Attribute[]
  giftCards: { lastCharacters: string; used: Money; balance: Money }[]
  lines: OrderLine[]
  isUnfulfilled?: boolean
  /** The oldest first. */
  returns?: StoredReturn[]
}

/** Earlier releases stored only the summary. */
export type StoredOrder = Order | OrderSummary

/** A summary keeps what a discount took off, but neither its name nor its code. */
function unnamedDiscount(before: number, after: number): CatalogDiscount {
  const percentOff = before === 0 ? 0 : Math.round(((before - after) / before) * 100)
  return { title: 'Discount', code: null, percentOff }
}

export function completeOrder(order: StoredOrder): Order {
  if ('attributes' in order) return order

  const currency = currencyFor(order.total.currencyCode)
  const subtotal = minorUnits(order.subtotal, currency)
  const total = minorUnits(order.total, currency)
  const orderDiscount = unnamedDiscount(subtotal, total)
  const lineTotals = order.lines.map((line) => minorUnits(line.total, currency))
  const shares = spread(subtotal - total, lineTotals)

  const lines = order.lines.map((line, index): OrderLine => {
    const fullPrice = minorUnits(line.price, currency) * line.quantity
    const lineTotal = minorUnits(line.total, currency)
    // A product tag is what marks a discount as one on lines.
    const lineDiscount = { ...unnamedDiscount(fullPrice, lineTotal), productTag: 'unknown' }
    const saved = fullPrice - lineTotal
    const share = shares[index] ?? 0
    return {
      ...line,
      productId: null,
      variantId: null,
      sku: null,
      options: null,
      planName: null,
      attributes: [],
      lineDiscounts: saved > 0 ? [{ discount: lineDiscount, amount: saved }] : [],
      orderDiscounts: share > 0 ? [{ discount: orderDiscount, amount: share }] : [],
    }
  })
  return { ...order, attributes: [], giftCards: [], lines }
}

/** The oldest first. */
export function allOrders(shop: Shop): Order[] {
  return shop.orders.all().map(completeOrder)
}

function orderLine(priced: PricedLine, currency: Currency): OrderLine {
  const { line, product, variant, plan } = priced
  return {
    title: product.title,
    variantTitle: hasOptions(product) ? variantTitle(product, variant, HOME_LANGUAGE) : null,
    quantity: line.quantity,
    price: money(priced.unitPrice, currency),
    total: money(priced.total, currency),
    image: variantImage(product, variant) ?? null,
    productId: product.id,
    variantId: variant.id,
    sku: variant.sku,
    options: selectedOptionsOf(product, variant, HOME_LANGUAGE),
    planName: plan?.name ?? null,
    delivery: plan ? { interval: plan.interval, intervalCount: plan.intervalCount } : undefined,
    attributes: line.attributes,
    lineDiscounts: priced.lineDiscounts,
    orderDiscounts: priced.orderDiscounts,
  }
}

/** What leaves the shelf for a line. For a bundle, that is its parts. */
function goodsOf(shop: Shop, { line, product, variant }: PricedLine): BundlePart[] {
  if (!variant.components) return [{ product, variant, quantity: line.quantity }]
  const parts = shop.inventory.partsOf(variant)
  return parts.map((part) => ({ ...part, quantity: part.quantity * line.quantity }))
}

/** Shopify sends `products/update` for each product whose stock an order lowers. */
async function lowerStock(shop: Shop, { product, variant, quantity }: BundlePart): Promise<void> {
  // The shelf may lag behind, so the count comes from the inventory.
  const stock = shop.inventory.product(product.id).variants[variant.position]?.quantity
  if (typeof stock !== 'number') return
  const variants = { [variant.position]: { quantity: stock - quantity } }
  const updated = shop.inventory.editProduct(product.id, { variants })
  await shop.webhooks.product('update', updated)
}

/** Stores the order, deletes the cart and lowers the stock. */
export async function placeOrder(
  shop: Shop,
  cart: StoredCart,
  customerId: string | null,
): Promise<Order> {
  const priced = priceCart(shop, cart)
  const { currency } = priced
  const lines = priced.lines.filter(({ line }) => line.quantity > 0)
  const order: Order = {
    token: randomBytes(16).toString('hex'),
    number: FIRST_ORDER_NUMBER + shop.orders.all().length,
    customerId,
    processedAt: timestamp(),
    note: cart.note,
    attributes: cart.attributes,
    subtotal: money(priced.subtotal, currency),
    total: money(priced.subtotal - totalOf(priced.orderDiscounts), currency),
    giftCards: priced.giftCards
      .filter(({ used }) => used > 0)
      .map(({ code, used, balance }) => ({
        lastCharacters: code.slice(-4),
        used: money(used, currency),
        balance: money(balance, currency),
      })),
    lines: lines.map((line) => orderLine(line, currency)),
  }
  shop.orders.set(order.token, order)
  shop.carts.delete(cart.token)
  await Promise.all(
    lines.flatMap((line) => goodsOf(shop, line)).map((goods) => lowerStock(shop, goods)),
  )
  return order
}
