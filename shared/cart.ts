import type { ShopImage } from './image'
import type { Money } from './money'
import type { View } from './view'

export const CART_COOKIE = 'cart'
/** Sent with a request from inside a frame, where only partitioned cookies can be set. */
export const FRAMED_HEADER = 'x-framed'

export const MAX_QUANTITY = 9999
export const MAX_CODE_LENGTH = 255
export const MAX_NOTE_LENGTH = 5000

export interface Saving {
  /** The code, or the title of an automatic discount. */
  label: string
  amount: Money
}

/** What a form can say about its product, so that the line shows before Shopify answers. */
export interface LinePreview {
  title: string
  options: { name: string; value: string }[]
  image: ShopImage | null
  /** Of one piece, before discounts. */
  price: Money
}

export interface CartLine extends LinePreview {
  id: string
  variantId: string
  /** Null, like `path`, on a line that Shopify has yet to confirm. */
  productId: string | null
  path: string | null
  quantity: number
  compareAtPrice: Money | null
  /** Before the line's discounts. */
  subtotal: Money
  total: Money
  discounts: Saving[]
  sellingPlan: { id: string; name: string } | null
  quantityRule: { minimum: number; maximum: number | null; increment: number }
}

export interface Cart {
  totalQuantity: number
  lines: CartLine[]
  /** After the lines' discounts, before the order's. */
  subtotal: Money
  /** After all discounts and gift cards. */
  total: Money
  /** Discounts on the whole order. */
  discounts: Saving[]
  /** All discounts together, the lines' included. */
  saved: Money | null
  discountCodes: { code: string; applicable: boolean; saved: Money | null }[]
  giftCards: { id: string; lastCharacters: string; amountUsed: Money }[]
  note: string
}

export type CartField = 'discount' | 'gift-card' | 'note'

export interface CartNotice {
  /** Shopify's code where it has one. */
  code: string
  message: string
  /** The line or the field that it belongs beside. */
  lineId?: string
  field?: CartField
  /** Nothing went wrong. */
  calm?: boolean
}

/** A quantity that really entered or left the cart. */
export interface CartMovement {
  line: CartLine
  quantity: number
}

export interface CartReply {
  cart: Cart | null
  notices: CartNotice[]
  added?: CartMovement[]
  removed?: CartMovement[]
}

export type CartChange =
  | { action: 'add'; variantId: string; quantity: number; sellingPlanId?: string }
  | { action: 'update'; lineId: string; quantity: number }
  | { action: 'remove'; lineId: string }
  | { action: 'discount-add' | 'discount-remove' | 'gift-card-add'; code: string }
  | { action: 'gift-card-remove'; giftCardId: string }
  | { action: 'note'; note: string }

export interface CartView extends View, CartReply {
  /** Shopify did not answer, so `cart: null` does not mean empty. */
  unreachable: boolean
}

/** The field of the cart's forms that an action belongs to. */
export function fieldOf(action: string): CartField | undefined {
  return (['discount', 'gift-card', 'note'] as const).find((field) => action.startsWith(field))
}
