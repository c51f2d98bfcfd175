import * as v from 'valibot'
import { CART_COOKIE } from '#vetrina/shared/cart'
import type { CartNotice } from '#vetrina/shared/cart'
import { dropCookie, readCookie, writeCookie } from '../http/cookies'
import { defineFlash } from '../http/flash'

const KEY_COOKIE = 'cart_key'
const LIFETIME_S = 30 * 24 * 60 * 60

/** Shopify answers a malformed id with an error that looks like an outage, so none is sent. It promises no form of token, so any that fits a URL passes. */
const CART_ID = /^gid:\/\/shopify\/Cart\/[\w.~+:=%-]{1,1000}\?key=[\w.~+:=%&-]{1,1000}$/

/** The id with its key. */
export function storedCartId(): string | undefined {
  const id = `${readCookie(CART_COOKIE) ?? ''}?key=${readCookie(KEY_COOKIE) ?? ''}`
  return CART_ID.test(id) ? id : undefined
}

export function storeCartId(cartId: string | undefined): void {
  const [id, key] = cartId?.split('?key=') ?? []
  if (!id || !key) return [CART_COOKIE, KEY_COOKIE].forEach(dropCookie)
  writeCookie(CART_COOKIE, id, { maxAge: LIFETIME_S, readable: true })
  writeCookie(KEY_COOKIE, key, { maxAge: LIFETIME_S })
}

const flash = defineFlash<CartNotice[]>(
  'cart_notices',
  v.array(
    v.object({
      code: v.string(),
      message: v.string(),
      lineId: v.optional(v.string()),
      field: v.optional(v.picklist(['discount', 'gift-card', 'note'])),
      calm: v.optional(v.boolean()),
    }),
  ),
)

export function leaveNotices(notices: CartNotice[]): void {
  if (notices.length)
    flash.leave(...notices.map((_, dropped) => notices.slice(0, notices.length - dropped)))
}

export function takeNotices(): CartNotice[] {
  return flash.take() ?? []
}
