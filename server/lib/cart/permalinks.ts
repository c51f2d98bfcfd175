import type { H3Event } from 'h3'
import * as v from 'valibot'
import { LINK_NOT_FOLLOWED } from '#vetrina/shared/cart'
import type { AddChange, Cart, CartChange, CartNotice } from '#vetrina/shared/cart'
import { fieldsInGroup } from '#vetrina/shared/cart-forms'
import { isArmAttribute } from '#vetrina/shared/experiments'
import { marketPath } from '#vetrina/shared/markets'
import { fillCart } from '../commerce/cart'
import type { CartContents } from '../commerce/cart'
import { Refusal } from '../http/body'
import { seeOther } from '../http/redirects'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { acceptContents } from './additions'
import { currentBuyer } from './buyer'
import { checkoutOf } from './checkout'
import { keepCheckoutParams } from './checkout-params'
import { describeFailure, isOutage } from './failure'
import { parseChange } from './input'
import { countRequest } from './rate'
import { seeCart } from './reply'
import { VisitorCart } from './visitor-cart'

const MAX_LINES = 250
const MAX_CODES = 5
/** Marks a permalink whose shopper has read what Shopify changed about it. */
const ACCEPTED_PARAM = 'adjustments_accepted'
/** These and `attributes[Key]` fill the cart. Every other parameter is for Shopify's checkout. */
const CART_PARAMS = ['discount', 'note', 'properties', 'selling_plan', 'storefront', ACCEPTED_PARAM]

const propertiesSchema = v.pipe(
  v.string(),
  v.transform((encoded) => Buffer.from(encoded.replaceAll(' ', '+'), 'base64').toString()),
  v.parseJson(),
  v.record(v.string(), v.union([v.string(), v.number(), v.boolean()])),
)

/** `/cart/ID:QUANTITY,…?query` */
export interface Permalink {
  items: string
  query: URLSearchParams
}

function refuseLink(): never {
  throw new Refusal(400, 'INVALID_INPUT', t('cart.notice.badLink'))
}

/** `properties` is a JSON object in Base64. */
function readProperties(query: URLSearchParams): { key: string; value: string }[] {
  const encoded = query.get('properties')
  if (!encoded) return []
  const result = v.safeParse(propertiesSchema, encoded)
  if (!result.success) refuseLink()
  return Object.entries(result.output).map(([key, value]) => ({ key, value: String(value) }))
}

function checkoutParams({ query }: Permalink): URLSearchParams {
  const isForCart = (name: string): boolean =>
    CART_PARAMS.includes(name) || name.startsWith('attributes[')
  return new URLSearchParams([...query].filter(([name]) => !isForCart(name)))
}

function readLines({ items, query }: Permalink): AddChange[] {
  const entries = items.split(',').filter(Boolean)
  if (entries.length > MAX_LINES) refuseLink()
  const sellingPlanId = query.get('selling_plan')
  return entries.map((entry, index) => {
    const [, variantId, quantity] = /^(\d+):(\d+)$/.exec(entry) ?? refuseLink()
    // As on Shopify, the properties are the first line's.
    const attributes = index === 0 ? readProperties(query) : []
    return parseChange({ action: 'add', variantId, quantity, sellingPlanId, attributes })
  })
}

function readExtras({ query }: Permalink): CartChange[] {
  const codes = (query.get('discount') ?? '').split(',').filter((code) => code.trim())
  if (codes.length > MAX_CODES) refuseLink()
  const extras: CartChange[] = codes.map((code) => parseChange({ action: 'discount-add', code }))

  const note = query.get('note')
  if (note) extras.push(parseChange({ action: 'note', note }))
  const attributes = fieldsInGroup(Object.fromEntries(query), 'attributes')
  if (attributes.length) extras.push(parseChange({ action: 'attributes', attributes }))
  return extras
}

function holdsAnything(cart: Cart | null): boolean {
  if (!cart) return false
  const attributes = cart.attributes.filter((attribute) => !isArmAttribute(attribute))
  const lists = [cart.lines, cart.discountCodes, cart.giftCards, attributes]
  return cart.note !== '' || lists.some((list) => list.length > 0)
}

/** The cart page shows the shopper's own cart, so the way on to the link's checkout is offered. */
function adjustedNotice({ items, query }: Permalink): CartNotice {
  const accepted = new URLSearchParams([...query, [ACCEPTED_PARAM, '1']])
  const href = marketPath(currentScope().market, `/cart/${items}?${accepted}`)
  const link = { label: t('cart.linkCheckout'), href }
  return { code: 'LINK_ADJUSTED', calm: true, message: t('cart.notice.linkAdjusted'), link }
}

function notFollowedNotice({ items, query }: Permalink): CartNotice {
  const search = query.size ? `?${query}` : ''
  const href = marketPath(currentScope().market, `/cart/${items}${search}`)
  const link = { label: t('cart.linkCheckout'), href }
  return { code: LINK_NOT_FOLLOWED, message: t('cart.notice.notMade'), link }
}

function joinsOwnCart({ query }: Permalink): boolean {
  return query.get('storefront') === 'true'
}

async function follow(event: H3Event, link: Permalink): Promise<void> {
  const contents: CartContents = { lines: readLines(link), extras: readExtras(link) }
  const own = await VisitorCart.open()
  const hasOwnCart = holdsAnything((await own.read()).cart)
  const params = checkoutParams(link)
  if (joinsOwnCart(link)) {
    const reply = await own.fill(contents)
    await keepCheckoutParams(own.id, params)
    return seeCart(event, reply)
  }

  countRequest(undefined)
  const checked = await acceptContents(contents)
  const linked = await fillCart(undefined, currentBuyer(), checked.contents)
  const { cart } = linked.reply
  const notices = [...checked.notices, ...linked.reply.notices]
  if (!cart?.totalQuantity) return seeCart(event, { notices })
  if (!hasOwnCart) {
    await own.adopt(linked)
    await keepCheckoutParams(own.id, params)
  }

  if (notices.length && !link.query.has(ACCEPTED_PARAM)) {
    return seeCart(event, { notices: hasOwnCart ? [adjustedNotice(link), ...notices] : notices })
  }
  const checkout = await checkoutOf(linked.cartId, params)
  return checkout ? seeOther(event, checkout.url) : seeCart(event)
}

/**
 * Opens the checkout of a new cart, which becomes the shopper's own only if theirs holds nothing.
 * What Shopify refuses or reduces is explained first, on the cart page.
 */
export async function followPermalink(event: H3Event, link: Permalink): Promise<void> {
  try {
    return await follow(event, link)
  } catch (error) {
    const notices = [describeFailure(error).notice]
    // Items may have joined the shopper's cart before the failure, and would then join it twice.
    if (isOutage(error) && !joinsOwnCart(link)) notices.push(notFollowedNotice(link))
    return seeCart(event, { notices })
  }
}
