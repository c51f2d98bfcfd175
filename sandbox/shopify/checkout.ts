import { defineEventHandler, getQuery, getRequestURL, getRouterParam, sendRedirect } from 'h3'
import type { H3Event, Router } from 'h3'
import { html } from '../core/html'
import type { Markup } from '../core/html'
import { readForm, sandboxPage } from '../core/page'
import { customerByEmail, EMAIL } from './accounts/customers'
import { fitToStock } from './cart/lines'
import { priceCart } from './cart/pricing'
import type { PricedLine } from './cart/pricing'
import { findCart } from './cart/storage'
import type { Attribute, StoredCart } from './cart/types'
import { placeOrder } from './orders'
import type { Shop } from './shop'
import { HOME_LANGUAGE } from './store/markets'
import { majorUnits } from './store/money'
import type { Currency } from './store/money'
import { hasOptions, variantTitle } from './store/product'

const SOLD_OUT = 'Some of this has sold out since you chose it. Please check the order.'

/** Shopify hides from the buyer an attribute that is empty, or whose key starts with `_`. */
function visibleAttributes(attributes: Attribute[]): string[] {
  return attributes
    .filter(({ key, value }) => value !== '' && !key.startsWith('_'))
    .map(({ key, value }) => `${key}: ${value}`)
}

function lineLabel({ line, product, variant, plan }: PricedLine): Markup {
  const choices: string[] = []
  if (hasOptions(product)) choices.push(variantTitle(product, variant, HOME_LANGUAGE))
  if (plan) choices.push(plan.name)
  const details = [choices.join(', '), ...visibleAttributes(line.attributes)]
  const smallPrint = details.map((detail) => html`<small>${detail}</small>`)
  return html`${line.quantity} × ${product.title}${smallPrint}`
}

function summaryRow(label: Markup | string, amount: number, currency: Currency): Markup {
  const format = new Intl.NumberFormat('en-US', { style: 'currency', currency: currency.isoCode })
  return html`<tr>
    <th scope="row">${label}</th>
    <td>${format.format(majorUnits(amount, currency))}</td>
  </tr>`
}

function orderSummary(shop: Shop, cart: StoredCart): Markup {
  const { currency, lines, orderDiscounts, giftCards, total } = priceCart(shop, cart)
  const rows: Markup[] = []
  for (const priced of lines) {
    if (priced.line.quantity > 0) rows.push(summaryRow(lineLabel(priced), priced.total, currency))
  }
  for (const { discount, amount } of orderDiscounts) {
    rows.push(summaryRow(`Discount ${discount.code}`, -amount, currency))
  }
  for (const { code, used } of giftCards) {
    rows.push(summaryRow(`Gift card ending in ${code.slice(-4)}`, -used, currency))
  }
  rows.push(summaryRow('Total', total, currency))

  const remarks = visibleAttributes(cart.attributes)
  if (cart.note) remarks.unshift(`Note: ${cart.note}`)
  return html`<table aria-label="Order summary">
      ${rows}
    </table>
    ${remarks.map((remark) => html`<p>${remark}</p>`)}`
}

function backLink(shop: Shop): Markup {
  if (!shop.siteUrl) return html``
  return html`<p><a href="${shop.siteUrl}">Back to ${shop.name}</a></p>`
}

/** A permalink's `checkout[email]` fills the field in. */
function buyerField(event: H3Event, cart: StoredCart): Markup {
  if (cart.customerId) return html`<p>Signed in as ${cart.email}</p>`
  const email = getRequestURL(event).searchParams.get('checkout[email]') ?? cart.email
  const input = html`<input type="email" name="email" autocomplete="email" value="${email}" />`
  return html`<label>Email (optional)${input}</label>`
}

/** A shop without Shop Pay opens its usual checkout. */
function paymentNote(event: H3Event, shop: Shop): Markup | null {
  const isAsked = getQuery(event).payment === 'shop_pay'
  const isOffered = shop.payments.wallets.includes('SHOPIFY_PAY')
  return isAsked && isOffered ? html`<p>Paying with Shop Pay</p>` : null
}

function checkoutPage(event: H3Event, shop: Shop, cart: StoredCart, problem?: string): string {
  const alert = problem ? html`<p role="alert">${problem}</p>` : null
  const body = html`${orderSummary(shop, cart)} ${alert}
    <form method="post">
      ${paymentNote(event, shop)} ${buyerField(event, cart)}
      <button>Place order</button>
    </form>
    ${backLink(shop)}`
  return sandboxPage(event, 'Checkout', body, problem ? 422 : 200)
}

/** Cuts the cart down to the stock, and says whether the buyer must look at it again. */
function recheckStock(shop: Shop, cart: StoredCart): boolean {
  // The buyer has already been told of a line that stands at zero.
  const knewOfSoldOutLine = cart.lines.some((line) => line.quantity === 0)
  const warnings = fitToStock(shop, cart)
  shop.carts.set(cart.token, cart)

  if (cart.lines.every((line) => line.quantity === 0)) return true
  if (knewOfSoldOutLine) return warnings.some(({ code }) => code === 'MERCHANDISE_NOT_ENOUGH_STOCK')
  return warnings.length > 0
}

function buyerId(shop: Shop, cart: StoredCart, email: string | undefined): string | null {
  if (cart.customerId) return cart.customerId
  return email ? customerByEmail(shop, email).id : null
}

async function checkout(event: H3Event, shop: Shop): Promise<unknown> {
  if (shop.hasPassword) return sendRedirect(event, '/password')

  // The form is read first: with no wait between finding the cart and ordering it, two posts
  // cannot both order it.
  const form = event.method === 'POST' ? await readForm(event) : undefined
  const cart = findCart(shop, getRouterParam(event, 'token') ?? '')
  if (!cart || cart.key !== getQuery(event).key) {
    const body = html`<p>It has been ordered, or has expired.</p>
      ${backLink(shop)}`
    return sandboxPage(event, 'This cart is gone', body, 404)
  }

  const hasChanged = recheckStock(shop, cart)
  if (hasChanged) return checkoutPage(event, shop, cart, SOLD_OUT)
  if (!form) return checkoutPage(event, shop, cart)

  const email = form.get('email')?.trim()
  if (email && !EMAIL.test(email)) {
    return checkoutPage(event, shop, cart, 'That is not an email address.')
  }
  const customerId = buyerId(shop, cart, email)
  const order = await placeOrder(shop, cart, customerId)
  return sendRedirect(event, `/orders/${order.token}`, 303)
}

function orderStatusPage(event: H3Event, shop: Shop): string {
  const order = shop.orders.get(getRouterParam(event, 'token') ?? '')
  if (!order) return sandboxPage(event, 'There is no such order', backLink(shop), 404)
  const body = html`<p>Your pretend order #${order.number} is confirmed. Nothing will be sent.</p>
    ${backLink(shop)}`
  return sandboxPage(event, 'Thank you', body)
}

/** A checkout that takes no payment. */
export function checkoutRoutes(shop: Shop, router: Router): void {
  const checkoutHandler = defineEventHandler((event) => checkout(event, shop))
  const statusHandler = defineEventHandler((event) => orderStatusPage(event, shop))
  router.use('/cart/c/:token', checkoutHandler, ['get', 'post'])
  router.get('/orders/:token', statusHandler)
}
