import { defineEventHandler, getQuery, getRouterParam, sendRedirect } from 'h3'
import type { H3Event, Router } from 'h3'
import { html } from '../core/html'
import type { Markup } from '../core/html'
import { readForm, sandboxPage } from '../core/page'
import { customerByEmail, EMAIL } from './accounts/customers'
import { findCart } from './cart/api'
import { fitToStock } from './cart/lines'
import { priceCart } from './cart/pricing'
import type { StoredCart } from './cart/types'
import { placeOrder } from './orders'
import type { Shop } from './shop'
import { HOME_LANGUAGE, majorUnits } from './store/markets'
import { hasOptions, variantTitle } from './store/product'

function summary(shop: Shop, cart: StoredCart): Markup {
  const { currency, lines, savings, giftCards, total } = priceCart(shop, cart)
  const row = (label: Markup | string, amount: number): Markup =>
    html`<tr>
      <th scope="row">${label}</th>
      <td>
        ${majorUnits(amount, currency).toLocaleString('en-US', { style: 'currency', currency: currency.isoCode })}
      </td>
    </tr>`
  return html`<table aria-label="Order summary">
      ${[
        ...lines
          .filter(({ line }) => line.quantity)
          .map(({ line, product, variant, plan, total }) =>
            row(
              html`${line.quantity} × ${product.title}<small
                  >${[hasOptions(product) && variantTitle(product, variant, HOME_LANGUAGE), plan?.name].filter(Boolean).join(', ')}</small
                >`,
              total,
            ),
          ),
        ...savings.map(({ discount, amount }) => row(`Discount ${discount.code}`, -amount)),
        ...giftCards.map(({ code, used }) => row(`Gift card ending in ${code.slice(-4)}`, -used)),
        row('Total', total),
      ]}
    </table>
    ${cart.note && html`<p>Note: ${cart.note}</p>`}`
}

/** A checkout that takes no payment. */
export function checkoutRoutes(shop: Shop, router: Router): Router {
  const back = shop.siteUrl && html`<p><a href="${shop.siteUrl}">Back to ${shop.name}</a></p>`

  function form(event: H3Event, cart: StoredCart, problem?: string): string {
    return sandboxPage(
      event,
      'Checkout',
      html`${summary(shop, cart)}${problem && html`<p role="alert">${problem}</p>`}
        <form method="post">
          ${cart.customerId ? html`<p>Signed in as ${cart.email}</p>` : html`<label>Email (optional)<input type="email" name="email" autocomplete="email" value="${cart.email}" /></label>`}
          <button>Place order</button>
        </form>
        ${back}`,
      problem ? 422 : 200,
    )
  }

  return router
    .use(
      '/cart/c/:token',
      defineEventHandler(async (event) => {
        const email =
          event.method === 'POST' ? (await readForm(event)).get('email')?.trim() : undefined
        const cart = findCart(shop, getRouterParam(event, 'token')!)
        if (!cart || cart.key !== getQuery(event).key)
          return sandboxPage(
            event,
            'This cart is gone',
            html`<p>It has been ordered, or has expired.</p>
              ${back}`,
            404,
          )
        const shortages = fitToStock(shop, cart).filter(
          ({ code }) =>
            code === 'MERCHANDISE_NOT_ENOUGH_STOCK' ||
            shop.carts.get(cart.token)!.lines.every((line) => line.quantity),
        )
        shop.carts.set(cart.token, cart)
        if (shortages.length || !cart.lines.some((line) => line.quantity))
          return form(
            event,
            cart,
            'Some of this has sold out since you chose it. Please check the order.',
          )
        if (event.method !== 'POST') return form(event, cart)
        if (email && !EMAIL.test(email)) return form(event, cart, 'That is not an email address.')
        const order = await placeOrder(
          shop,
          cart,
          cart.customerId ?? (email ? customerByEmail(shop, email).id : null),
        )
        return sendRedirect(event, `/orders/${order.token}`, 303)
      }),
      ['get', 'post'],
    )
    .get(
      '/orders/:token',
      defineEventHandler((event) => {
        const order = shop.orders.get(getRouterParam(event, 'token')!)
        return order
          ? sandboxPage(
              event,
              'Thank you',
              html`<p>Your pretend order #${order.number} is confirmed. Nothing will be sent.</p>
                ${back}`,
            )
          : sandboxPage(event, 'There is no such order', html`${back}`, 404)
      }),
    )
}
