import * as v from 'valibot'
import type { CartNotice, CartReply, Undo } from '#vetrina/shared/cart'
import { defineFlash } from '../http/flash'

// What a form or a link has to say, carried across its redirect.

const noticesFlash = defineFlash<CartNotice[]>(
  'cart_notices',
  v.array(
    v.object({
      code: v.string(),
      message: v.string(),
      lineId: v.optional(v.string()),
      field: v.optional(v.picklist(['discount', 'gift-card', 'note'])),
      calm: v.optional(v.boolean()),
      link: v.optional(v.object({ label: v.string(), href: v.pipe(v.string(), v.regex(/^\/\w/)) })),
    }),
  ),
)

const undoFlash = defineFlash<Undo>(
  'cart_undo',
  v.object({
    title: v.string(),
    change: v.object({
      action: v.literal('add'),
      variantId: v.string(),
      quantity: v.number(),
      sellingPlanId: v.optional(v.string()),
      attributes: v.optional(v.array(v.object({ key: v.string(), value: v.string() }))),
    }),
  }),
)

export type CartFlash = Pick<CartReply, 'notices' | 'undo'>

export function leaveFlash({ notices, undo }: CartFlash): void {
  // As many notices as fit in a cookie, counted from the first.
  const choices = notices.map((_, index) => notices.slice(0, notices.length - index))
  noticesFlash.leave(...choices)
  if (undo) undoFlash.leave(undo)
}

export function takeFlash(): CartFlash {
  const notices = noticesFlash.take() ?? []
  return { notices: notices.map((notice) => ({ ...notice, atTop: true })), undo: undoFlash.take() }
}
