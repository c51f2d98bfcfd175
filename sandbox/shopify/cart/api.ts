import { randomBytes } from 'node:crypto'
import { customerOfToken } from '../accounts/tokens'
import type { ApiObject } from '../graphql/api'
import { notImplemented } from '../graphql/errors'
import type { Shop } from '../shop'
import { gid } from '../store/ids'
import { HOME_COUNTRY } from '../store/markets'
import { timestamp } from '../store/text'
import type { View } from '../storefront/view'
import { addLines, fitToStock, updateLines } from './lines'
import type { LineInput } from './lines'
import { cartNode, giftCardGid } from './node'
import { GIFT_CARDS, priceCart } from './pricing'
import { CartRefusal } from './types'
import type { Attribute, StoredCart } from './types'

const LIFETIME_MS = 30 * 24 * 60 * 60_000
const MAX_NOTE_LENGTH = 5000
const UNKNOWN_CART = {
  code: 'INVALID',
  field: ['cartId'],
  message: 'The specified cart does not exist.',
}
/** These warnings do not name their code. */
const UNNAMED: Record<string, string> = {
  DISCOUNT_NOT_FOUND: 'Enter a valid discount code',
  DISCOUNT_CURRENTLY_INACTIVE: 'This discount is not valid anymore',
}

interface Identity {
  countryCode?: string | null
  email?: string | null
  phone?: string | null
  customerAccessToken?: string | null
}

interface Arguments {
  cartId: string
  lines?: LineInput[]
  lineIds: string[]
  note?: string
  attributes?: Attribute[]
  discountCodes?: string[]
  giftCardCodes?: string[]
  appliedGiftCardIds: string[]
  buyerIdentity?: Identity
}

export function findCart(shop: Shop, token: string): StoredCart | undefined {
  const cart = shop.carts.get(token)
  return cart && Date.parse(cart.updatedAt) > Date.now() - LIFETIME_MS
    ? structuredClone(cart)
    : undefined
}

function byId(shop: Shop, id: string): { cart?: StoredCart; key?: string } {
  const [, token = '', key] = /^gid:\/\/shopify\/Cart\/([^?]+)(?:\?key=(.*))?$/.exec(id) ?? []
  return { cart: findCart(shop, token), key }
}

function blankCart(): StoredCart {
  const now = timestamp()
  const buyer = { countryCode: HOME_COUNTRY.isoCode, email: null, phone: null, customerId: null }
  return {
    token: `hWN${randomBytes(11).toString('hex')}`,
    key: randomBytes(16).toString('hex'),
    createdAt: now,
    updatedAt: now,
    lines: [],
    note: '',
    attributes: [],
    discountCodes: [],
    giftCards: [],
    ...buyer,
  }
}

function setNote(cart: StoredCart, note = ''): void {
  if (note.length > MAX_NOTE_LENGTH)
    throw new CartRefusal(
      'NOTE_TOO_LONG',
      ['note'],
      'The note length must be below the specified maximum.',
    )
  cart.note = note
}

/** A code that is no gift card is ignored without a word. */
function addGiftCards(cart: StoredCart, codes: string[] = []): void {
  cart.giftCards = [
    ...new Set([
      ...cart.giftCards,
      ...codes
        .map((code) => code.replace(/[\s-]/g, '').toLowerCase())
        .filter((code) => Object.hasOwn(GIFT_CARDS, code)),
    ]),
  ]
}

function identify(
  shop: Shop,
  cart: StoredCart,
  { customerAccessToken: token, countryCode, email, phone }: Identity = {},
): void {
  const customer = token ? customerOfToken(shop, token) : undefined
  if (token && !customer)
    throw new CartRefusal(
      'INVALID',
      ['buyerIdentity', 'customerAccessToken'],
      'Customer is invalid',
      true,
    )
  // Shopify documents no way to take a customer off a cart.
  if (customer) cart.customerId = customer.id
  if (customer || email !== undefined) cart.email = customer?.email ?? email ?? null
  if (phone !== undefined) cart.phone = phone
  cart.countryCode = countryCode ?? cart.countryCode
}

export function cartQuery(id: string, view: View): ApiObject | null {
  const { cart, key } = byId(view.shop, id)
  return cart && (!key || key === cart.key) ? cartNode(cart, view, !!key) : null
}

export function cartMutations(view: View): ApiObject {
  const { shop } = view

  function apply(cart: StoredCart, change: () => void): ApiObject {
    try {
      change()
    } catch (error) {
      if (!(error instanceof CartRefusal)) throw error
      const unchanged = error.keepsCart && findCart(shop, cart.token)
      return {
        cart: unchanged ? cartNode(unchanged, view) : null,
        warnings: [],
        userErrors: [{ code: error.code, field: error.field.map(String), message: error.message }],
      }
    }
    const ofStock = fitToStock(shop, cart)
    const ofCodes = priceCart(shop, cart).codes.flatMap(({ code, obstacle }) =>
      obstacle
        ? {
            code: obstacle,
            target: gid('Cart', cart.token),
            message:
              UNNAMED[obstacle] ?? `The ${code.trim()} discount code does not apply to this cart`,
          }
        : [],
    )
    return {
      cart: cartNode(shop.carts.set(cart.token, { ...cart, updatedAt: timestamp() }), view),
      userErrors: [],
      warnings: [...ofStock, ...ofCodes],
    }
  }

  const on =
    (change: (cart: StoredCart, args: Arguments) => void) =>
    (args: Arguments): ApiObject => {
      const { cart, key } = byId(shop, args.cartId)
      if (cart && key === cart.key) return apply(cart, () => change(cart, args))
      // Shopify sends a made-up cart along with this error.
      return {
        cart: cartNode({ ...blankCart(), note: args.note ?? '' }, view),
        warnings: [],
        userErrors: [UNKNOWN_CART],
      }
    }

  return {
    cartCreate({
      input,
    }: {
      input?: (Partial<Arguments> & { delivery?: unknown; metafields?: unknown }) | null
    }) {
      if (input?.delivery || input?.metafields)
        throw notImplemented("a cart's delivery and metafields")
      const cart = {
        ...blankCart(),
        attributes: input?.attributes ?? [],
        discountCodes: input?.discountCodes ?? [],
      }
      return apply(cart, () => {
        identify(shop, cart, input?.buyerIdentity ?? undefined)
        addLines(shop, cart, input?.lines ?? [], ['input', 'lines'])
        setNote(cart, input?.note ?? undefined)
        addGiftCards(cart, input?.giftCardCodes ?? undefined)
      })
    },
    cartLinesAdd: on((cart, { lines }) => addLines(shop, cart, lines!)),
    cartLinesUpdate: on((cart, { lines }) => updateLines(shop, cart, lines!)),
    cartLinesRemove: on((cart, { lineIds }) =>
      updateLines(
        shop,
        cart,
        lineIds.map((id) => ({ id, quantity: 0 })),
        'lineIds',
      ),
    ),
    cartNoteUpdate: on((cart, { note }) => setNote(cart, note)),
    cartAttributesUpdate: on((cart, { attributes }) => (cart.attributes = attributes!)),
    cartDiscountCodesUpdate: on(
      (cart, { discountCodes }) => (cart.discountCodes = discountCodes ?? []),
    ),
    cartGiftCardCodesAdd: on((cart, { giftCardCodes }) => addGiftCards(cart, giftCardCodes)),
    cartGiftCardCodesUpdate: on((cart, { giftCardCodes }) =>
      addGiftCards(Object.assign(cart, { giftCards: [] }), giftCardCodes),
    ),
    cartGiftCardCodesRemove: on(
      (cart, { appliedGiftCardIds }) =>
        (cart.giftCards = cart.giftCards.filter(
          (code) => !appliedGiftCardIds.includes(giftCardGid(code)),
        )),
    ),
    cartBuyerIdentityUpdate: on((cart, { buyerIdentity }) => identify(shop, cart, buyerIdentity)),
  }
}
