export interface Attribute {
  key: string
  value: string
}

export interface StoredLine {
  id: string
  variantId: number
  planId?: number
  quantity: number
  attributes: Attribute[]
}

export interface StoredCart {
  token: string
  /** The secret part of the cart's id. */
  key: string
  createdAt: string
  updatedAt: string
  /** The newest first. */
  lines: StoredLine[]
  note: string
  attributes: Attribute[]
  discountCodes: string[]
  giftCards: string[]
  countryCode: string
  email: string | null
  phone: string | null
  customerId: string | null
}

export interface Warning {
  code: string
  message: string
  target: string
}

/** The path of an argument, such as `['lines', 0, 'quantity']`. */
export type FieldPath = (string | number)[]

/** Becomes an entry in `userErrors`. Shopify returns the cart with only some of them. */
export class CartUserError extends Error {
  readonly returnsCart: boolean

  constructor(
    readonly code: string,
    readonly field: FieldPath,
    message: string,
    { returnsCart = false } = {},
  ) {
    super(message)
    this.returnsCart = returnsCart
  }
}

export function lineGid(cart: StoredCart, line: StoredLine): string {
  return `gid://shopify/CartLine/${line.id}?cart=${cart.token}`
}

/** Shopify's view key is opaque. This one is stable for as long as the line exists. */
export function viewKeyOf(line: StoredLine): string {
  return line.id.replaceAll('-', '')
}
