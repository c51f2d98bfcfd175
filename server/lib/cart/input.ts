import * as v from 'valibot'
import { MAX_CODE_LENGTH, MAX_NOTE_LENGTH, MAX_QUANTITY } from '#vetrina/shared/cart'
import type { CartChange } from '#vetrina/shared/cart'
import { t } from '../phrases'
import { Refusal } from '../http/body'

/** A GID, or its number alone, as a theme's forms send it. */
const gid = (type: string) =>
  v.pipe(
    v.union([v.string(), v.number()]),
    v.transform((id) => (/^\d+$/.test(String(id)) ? `gid://shopify/${type}/${id}` : String(id))),
    v.regex(new RegExp(`^gid://shopify/${type}/\\d{1,18}$`)),
  )
const opaqueId = v.pipe(v.string(), v.nonEmpty(), v.maxLength(500))
const quantity = (least: number) =>
  v.pipe(
    v.union([v.number(), v.pipe(v.string(), v.trim(), v.digits(), v.transform(Number))]),
    v.integer(),
    v.minValue(least),
    v.maxValue(MAX_QUANTITY),
  )
const code = v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(MAX_CODE_LENGTH))

const changeSchema = v.variant('action', [
  v.object({
    action: v.literal('add'),
    variantId: gid('ProductVariant'),
    quantity: v.optional(quantity(1), 1),
    sellingPlanId: v.pipe(
      v.nullish(v.union([v.literal(''), gid('SellingPlan')]), ''),
      v.transform((id) => id || undefined),
    ),
  }),
  v.object({ action: v.literal('update'), lineId: opaqueId, quantity: quantity(0) }),
  v.object({ action: v.literal('remove'), lineId: opaqueId }),
  v.object({ action: v.picklist(['discount-add', 'discount-remove', 'gift-card-add']), code }),
  v.object({ action: v.literal('gift-card-remove'), giftCardId: opaqueId }),
  // A form sends each line break as two characters, and counts it as one.
  v.object({
    action: v.literal('note'),
    note: v.pipe(
      v.string(),
      v.transform((note) => note.replaceAll('\r\n', '\n')),
      v.maxLength(MAX_NOTE_LENGTH),
    ),
  }),
])

function explain(name: string): string {
  if (name === 'quantity') return t('cart.notice.badQuantity', { max: MAX_QUANTITY })
  if (name === 'code') return t('cart.notice.badCode', { max: MAX_CODE_LENGTH })
  if (name === 'note') return t('cart.notice.badNote', { max: MAX_NOTE_LENGTH })
  return t('cart.notice.badField', { name })
}

export function parseChange<Action extends CartChange['action']>(input: {
  action: Action
  [name: string]: unknown
}): CartChange & { action: Action }
export function parseChange(input: unknown): CartChange
export function parseChange(input: unknown): CartChange {
  const result = v.safeParse(changeSchema, input, { abortEarly: true })
  if (!result.success)
    throw new Refusal(400, 'INVALID_INPUT', explain(v.getDotPath(result.issues[0]) ?? 'action'))
  return result.output
}
