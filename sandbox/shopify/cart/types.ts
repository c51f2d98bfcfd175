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

/** A user error. Shopify sends the cart along with only some of them. */
export class CartRefusal extends Error {
  constructor(
    readonly code: string,
    readonly field: (string | number)[],
    message: string,
    readonly keepsCart = false,
  ) {
    super(message)
  }
}

export const lineGid = (cart: StoredCart, line: StoredLine): string =>
  `gid://shopify/CartLine/${line.id}?cart=${cart.token}`
