import { CART_COOKIE } from '#vetrina/shared/cart'
import { dropCookie, readCookie, writeCookie } from '../http/cookies'

const KEY_COOKIE = 'cart_key'
export const CART_LIFETIME_S = 30 * 24 * 60 * 60

/**
 * Shopify answers a malformed id with an error that looks like an outage, so none is sent. It
 * promises no form of token, so any that fits in a URL passes.
 */
const CART_ID = /^gid:\/\/shopify\/Cart\/[\w.~+:=%-]{1,1000}\?key=[\w.~+:=%&-]{1,1000}$/
/** A theme's cookie has the same name as ours, and holds a bare token or `token?key=secret`. */
const THEME_COOKIE = /^[\w-]{16,200}(?:\?key=[\w-]{1,200})?$/

/** The id of a cart that a theme left in this browser, with its key if the cookie has one. */
export function themeCartId(): string | undefined {
  const value = readCookie(CART_COOKIE) ?? ''
  return THEME_COOKIE.test(value) ? `gid://shopify/Cart/${value}` : undefined
}

/** The id with its key. */
export function storedCartId(): string | undefined {
  const id = `${readCookie(CART_COOKIE) ?? ''}?key=${readCookie(KEY_COOKIE) ?? ''}`
  return CART_ID.test(id) ? id : undefined
}

export function storeCartId(cartId: string | undefined): void {
  const [id, key] = cartId?.split('?key=') ?? []
  if (!id || !key) {
    dropCookie(CART_COOKIE)
    dropCookie(KEY_COOKIE)
    return
  }
  writeCookie(CART_COOKIE, id, { maxAge: CART_LIFETIME_S, readable: true })
  writeCookie(KEY_COOKIE, key, { maxAge: CART_LIFETIME_S })
}

/** For a cart that is yet to be made. The browser asks for the cart only if it has this cookie. */
export function storePendingCart(): void {
  writeCookie(CART_COOKIE, 'pending', { maxAge: CART_LIFETIME_S, readable: true })
  dropCookie(KEY_COOKIE)
}
