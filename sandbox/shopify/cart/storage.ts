import { randomBytes } from 'node:crypto'
import type { Shop } from '../shop'
import { HOME_COUNTRY } from '../store/markets'
import { timestamp } from '../store/text'
import type { StoredCart } from './types'

const LIFETIME_MS = 30 * 24 * 60 * 60_000
const CART_ID = /^gid:\/\/shopify\/Cart\/(?<token>[^?]+)(?:\?key=(?<key>.*))?$/

export function newCart(): StoredCart {
  const now = timestamp()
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
    countryCode: HOME_COUNTRY.isoCode,
    email: null,
    phone: null,
    customerId: null,
  }
}

/** Returns a copy, so that a change that fails halfway leaves the stored cart as it was. */
export function findCart(shop: Shop, token: string): StoredCart | undefined {
  const cart = shop.carts.get(token)
  if (!cart) return undefined
  const hasExpired = Date.parse(cart.updatedAt) <= Date.now() - LIFETIME_MS
  return hasExpired ? undefined : structuredClone(cart)
}

export function parseCartId(id: string): { token: string; key?: string } {
  const parts = CART_ID.exec(id)?.groups
  return { token: parts?.token ?? '', key: parts?.key }
}
