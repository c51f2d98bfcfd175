import type { Attribute } from './attributes'
import type { CartSuggestion } from './cart-offers'
import type { ProductExtras } from './extras'
import type { ShopImage } from './image'
import type { AttributeProblems, RefusedItem } from './line-fields'
import type { CartLineMetafields } from './metafields'
import type { Money } from './money'
import type { BundlePart, QuantityRule } from './product'
import type { View } from './view'

export const CART_COOKIE = 'cart'
/** Sent with a request from inside a frame, where only partitioned cookies can be set. */
export const FRAMED_HEADER = 'x-framed'

/** Asks `GET /api/cart` to find out whether Shopify answers, even if there is no cart to read. */
export const PROBE_PARAM = 'probe'
/** Gives checkout the `chargeOf` the cart that the shopper is looking at. */
export const SHOWN_PARAM = 'shown'

/** The code of the notice that offers a permalink again after an outage. */
export const LINK_NOT_FOLLOWED = 'LINK_NOT_FOLLOWED'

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
  /** Both are absent until Shopify confirms the line. */
  vendor?: string
  sku?: string | null
  quantity: number
  compareAtPrice: Money | null
  /** Before the line's discounts. */
  subtotal: Money
  total: Money
  discounts: Saving[]
  sellingPlan: { id: string; name: string } | null
  quantityRule: QuantityRule
  /** Such as an engraving. Those whose key starts with `_` are included, but not for showing. */
  attributes: Attribute[]
  /** The variant's value, or else the product's. All are absent until Shopify confirms the line. */
  metafields: Partial<CartLineMetafields>
  extras: ProductExtras
  /** Only a bundle has them. The quantities are those of the whole line. */
  parts?: BundlePart[]
}

export interface DiscountCode {
  code: string
  applicable: boolean
  saved: Money | null
  /** Why it does not apply, as a sentence. */
  reason?: string
}

export interface Cart {
  totalQuantity: number
  lines: CartLine[]
  /** After the lines' discounts, before the order's. */
  subtotal: Money
  /** After all discounts and gift cards. */
  total: Money
  /** What the lines that need shipping cost after all discounts. Absent when none does. */
  shippedTotal?: Money
  /** Discounts on the whole order. */
  discounts: Saving[]
  /** All discounts together, the lines' included. */
  saved: Money | null
  discountCodes: DiscountCode[]
  giftCards: { id: string; lastCharacters: string; amountUsed: Money }[]
  note: string
  attributes: Attribute[]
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
  /** It came with a page load, which starts at the top, so it is shown there. */
  atTop?: boolean
  /** A way onward. `href` is final. */
  link?: { label: string; href: string }
  /** Why an addition's attributes were refused. */
  problems?: AttributeProblems
}

/** A quantity that really entered or left the cart. */
export interface CartMovement {
  line: CartLine
  quantity: number
}

/** How to put back the line that was just removed. */
export interface Undo {
  title: string
  change: AddChange
}

export interface CartReply {
  cart: Cart | null
  notices: CartNotice[]
  added?: CartMovement[]
  removed?: CartMovement[]
  undo?: Undo
}

export interface AddChange {
  action: 'add'
  variantId: string
  quantity: number
  sellingPlanId?: string
  attributes?: Attribute[]
}

export type CartChange =
  | AddChange
  | { action: 'update'; lineId: string; quantity: number }
  | { action: 'remove'; lineId: string }
  | { action: 'discount-add' | 'discount-remove' | 'gift-card-add'; code: string }
  | { action: 'gift-card-remove'; giftCardId: string }
  | { action: 'note'; note: string }
  | { action: 'attributes'; attributes: Attribute[] }

export interface CartView extends View, CartReply {
  /** Shopify did not answer, so `cart: null` does not mean empty. */
  unreachable: boolean
  suggestions?: CartSuggestion[]
  /** What a form or a link has just failed to add. */
  refused?: RefusedItem
}

const FIELDS: CartField[] = ['discount', 'gift-card', 'note']

/** The field of the cart's forms that an action belongs to. */
export function fieldOf(action: string): CartField | undefined {
  return FIELDS.find((field) => action.startsWith(field))
}

/** Sums up what a cart charges. Checkout compares it with what the shopper was shown. */
export function chargeOf({ totalQuantity, total }: Pick<Cart, 'totalQuantity' | 'total'>): string {
  return `${totalQuantity}-${Number(total.amount)}-${total.currencyCode}`
}

export function hasProblem(notices: CartNotice[]): boolean {
  return notices.some((notice) => !notice.calm)
}

/** The later list wins where both have the same message. */
export function mergeNotices(earlier: CartNotice[], later: CartNotice[]): CartNotice[] {
  const repeated = new Set(later.map((notice) => notice.message))
  return [...earlier.filter((notice) => !repeated.has(notice.message)), ...later]
}
