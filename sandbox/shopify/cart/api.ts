import { customerOfToken } from '../accounts/tokens'
import type { ApiObject } from '../graphql/api'
import { invalidArguments, notImplemented } from '../graphql/errors'
import type { Shop } from '../shop'
import { gid } from '../store/ids'
import { timestamp } from '../store/text'
import type { View } from '../storefront/view'
import { GIFT_CARDS } from './discounts'
import { addLines, fitToStock, updateLines } from './lines'
import type { LineInput, NewLineInput } from './lines'
import { cartNode, giftCardGid } from './node'
import { priceCart } from './pricing'
import { findCart, newCart, parseCartId } from './storage'
import { CartUserError } from './types'
import type { Attribute, StoredCart, Warning } from './types'

const MAX_NOTE_LENGTH = 5000
const UNKNOWN_CART = {
  code: 'INVALID',
  field: ['cartId'],
  message: 'The specified cart does not exist.',
}
const DISCOUNT_MESSAGES: Record<string, string> = {
  DISCOUNT_NOT_FOUND: 'Enter a valid discount code',
  DISCOUNT_CURRENTLY_INACTIVE: 'This discount is not valid anymore',
}

interface BuyerIdentityInput {
  countryCode?: string | null
  email?: string | null
  phone?: string | null
  customerAccessToken?: string | null
}

interface CartInput {
  lines?: NewLineInput[] | null
  note?: string | null
  attributes?: Attribute[] | null
  discountCodes?: string[] | null
  giftCardCodes?: string[] | null
  buyerIdentity?: BuyerIdentityInput | null
  delivery?: unknown
  metafields?: unknown
}

interface LinesToRemove {
  lineIds?: string[] | null
  viewKeys?: string[] | null
}

interface Payload {
  cart: ApiObject | null
  userErrors: { code: string; field: string[]; message: string }[]
  warnings: Warning[]
}

function setNote(cart: StoredCart, note: string): void {
  if (note.length > MAX_NOTE_LENGTH) {
    const message = 'The note length must be below the specified maximum.'
    throw new CartUserError('NOTE_TOO_LONG', ['note'], message)
  }
  cart.note = note
}

/** Shopify ignores a code that is no gift card, with neither an error nor a warning. */
function addGiftCards(cart: StoredCart, typedCodes: string[]): void {
  const codes = typedCodes
    .map((code) => code.replace(/[\s-]/g, '').toLowerCase())
    .filter((code) => Object.hasOwn(GIFT_CARDS, code))
  cart.giftCards = [...new Set([...cart.giftCards, ...codes])]
}

function setBuyer(shop: Shop, cart: StoredCart, buyer: BuyerIdentityInput): void {
  if (buyer.email !== undefined) cart.email = buyer.email
  if (buyer.phone !== undefined) cart.phone = buyer.phone
  if (buyer.countryCode) cart.countryCode = buyer.countryCode

  // Shopify documents no way to take a customer off a cart, so a missing token changes nothing.
  if (!buyer.customerAccessToken) return
  const customer = customerOfToken(shop, buyer.customerAccessToken)
  if (!customer) {
    const field = ['buyerIdentity', 'customerAccessToken']
    throw new CartUserError('INVALID', field, 'Customer is invalid', { returnsCart: true })
  }
  cart.customerId = customer.id
  cart.email = customer.email
}

function removeLines(shop: Shop, cart: StoredCart, { lineIds, viewKeys }: LinesToRemove): void {
  if (lineIds && !viewKeys) {
    const removals = lineIds.map((id) => ({ id, quantity: 0 }))
    updateLines(shop, cart, removals, 'lineIds')
  } else if (viewKeys && !lineIds) {
    const removals = viewKeys.map((viewKey) => ({ viewKey, quantity: 0 }))
    updateLines(shop, cart, removals, 'viewKeys')
  } else {
    throw invalidArguments('Provide exactly one of lineIds and viewKeys.')
  }
}

function fillCart(shop: Shop, cart: StoredCart, input: CartInput): void {
  if (input.delivery || input.metafields) throw notImplemented("a cart's delivery and metafields")
  cart.attributes = input.attributes ?? []
  cart.discountCodes = input.discountCodes ?? []
  setBuyer(shop, cart, input.buyerIdentity ?? {})
  addLines(shop, cart, input.lines ?? [], ['input', 'lines'])
  setNote(cart, input.note ?? '')
  addGiftCards(cart, input.giftCardCodes ?? [])
}

function discountWarnings(shop: Shop, cart: StoredCart): Warning[] {
  const warnings: Warning[] = []
  for (const { code, warning } of priceCart(shop, cart).codes) {
    if (!warning) continue
    const message =
      DISCOUNT_MESSAGES[warning] ?? `The ${code.trim()} discount code does not apply to this cart`
    warnings.push({ code: warning, target: gid('Cart', cart.token), message })
  }
  return warnings
}

/** Makes the change and stores the cart. A user error stores nothing. */
function applyChange(view: View, cart: StoredCart, change: () => void): Payload {
  const { shop } = view
  try {
    change()
  } catch (error) {
    if (!(error instanceof CartUserError)) throw error
    const unchanged = error.returnsCart ? findCart(shop, cart.token) : undefined
    return {
      cart: unchanged ? cartNode(unchanged, view) : null,
      userErrors: [{ code: error.code, field: error.field.map(String), message: error.message }],
      warnings: [],
    }
  }

  const stockWarnings = fitToStock(shop, cart)
  cart.updatedAt = timestamp()
  shop.carts.set(cart.token, cart)
  return {
    cart: cartNode(cart, view),
    userErrors: [],
    warnings: [...stockWarnings, ...discountWarnings(shop, cart)],
  }
}

/** Shopify answers with an error, and also with a new cart that has the change applied. */
function changeUnknownCart(view: View, change: (cart: StoredCart) => void): Payload {
  const cart = newCart()
  view.shop.carts.set(cart.token, structuredClone(cart))
  const payload = applyChange(view, cart, () => change(cart))
  return { ...payload, userErrors: [UNKNOWN_CART] }
}

export function cartQuery(id: string, view: View): ApiObject | null {
  const { token, key } = parseCartId(id)
  const cart = findCart(view.shop, token)
  if (!cart) return null
  if (!key) return cartNode(cart, view, { hasKey: false })
  return key === cart.key ? cartNode(cart, view) : null
}

export function cartMutations(view: View): ApiObject {
  const { shop } = view

  /** Makes the resolver of a mutation that takes a `cartId`. */
  function mutation<Args>(change: (cart: StoredCart, args: Args) => void) {
    return (args: Args & { cartId: string }): Payload => {
      const { token, key } = parseCartId(args.cartId)
      const cart = findCart(shop, token)
      if (cart && cart.key === key) return applyChange(view, cart, () => change(cart, args))
      return changeUnknownCart(view, (replacement) => change(replacement, args))
    }
  }

  return {
    cartCreate({ input }: { input?: CartInput | null }) {
      const cart = newCart()
      return applyChange(view, cart, () => fillCart(shop, cart, input ?? {}))
    },
    cartLinesAdd: mutation<{ lines: NewLineInput[] }>((cart, { lines }) => {
      addLines(shop, cart, lines, ['lines'])
    }),
    cartLinesUpdate: mutation<{ lines: LineInput[] }>((cart, { lines }) => {
      updateLines(shop, cart, lines, 'lines')
    }),
    cartLinesRemove: mutation<LinesToRemove>((cart, lines) => {
      removeLines(shop, cart, lines)
    }),
    cartNoteUpdate: mutation<{ note: string }>((cart, { note }) => {
      setNote(cart, note)
    }),
    cartAttributesUpdate: mutation<{ attributes: Attribute[] }>((cart, { attributes }) => {
      cart.attributes = attributes
    }),
    cartDiscountCodesUpdate: mutation<{ discountCodes?: string[] | null }>((cart, args) => {
      cart.discountCodes = args.discountCodes ?? []
    }),
    cartGiftCardCodesAdd: mutation<{ giftCardCodes: string[] }>((cart, { giftCardCodes }) => {
      addGiftCards(cart, giftCardCodes)
    }),
    cartGiftCardCodesUpdate: mutation<{ giftCardCodes: string[] }>((cart, { giftCardCodes }) => {
      cart.giftCards = []
      addGiftCards(cart, giftCardCodes)
    }),
    cartGiftCardCodesRemove: mutation<{ appliedGiftCardIds: string[] }>((cart, args) => {
      const removed = new Set(args.appliedGiftCardIds)
      cart.giftCards = cart.giftCards.filter((code) => !removed.has(giftCardGid(code)))
    }),
    cartBuyerIdentityUpdate: mutation<{ buyerIdentity: BuyerIdentityInput }>((cart, args) => {
      setBuyer(shop, cart, args.buyerIdentity)
    }),
  }
}
