import * as v from 'valibot'
import {
  MAX_ATTRIBUTE_KEY_LENGTH,
  MAX_ATTRIBUTE_VALUE_LENGTH,
  MAX_ATTRIBUTES,
  mergeAttributes,
} from '#vetrina/shared/attributes'
import { MAX_CODE_LENGTH, MAX_NOTE_LENGTH, MAX_QUANTITY } from '#vetrina/shared/cart'
import type { CartChange } from '#vetrina/shared/cart'
import { gatherAttributes, normalizeLineBreaks } from '#vetrina/shared/cart-forms'
import type { Fields, RawChange } from '#vetrina/shared/cart-forms'
import { Refusal } from '../http/body'
import { log } from '../log'
import { t } from '../phrases'

/** A GID, or its number alone, as a theme's forms send it. */
function gid(type: string) {
  return v.pipe(
    v.union([v.string(), v.number()]),
    v.transform(String),
    v.transform((id) => (/^\d+$/.test(id) ? `gid://shopify/${type}/${id}` : id)),
    v.regex(new RegExp(`^gid://shopify/${type}/\\d{1,18}$`)),
    // Ids are compared as text, so each has one spelling.
    v.transform((id) => id.replace(/\/0+(?=\d)/, '/')),
  )
}

function quantity(least: number) {
  const digits = v.pipe(v.string(), v.trim(), v.digits(), v.transform(Number))
  return v.pipe(
    v.union([v.number(), digits]),
    v.integer(),
    v.minValue(least),
    v.maxValue(MAX_QUANTITY),
  )
}

function text(maxLength: number) {
  return v.pipe(v.string(), v.transform(normalizeLineBreaks), v.maxLength(maxLength))
}

const opaqueId = v.pipe(v.string(), v.nonEmpty(), v.maxLength(500))
const code = v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(MAX_CODE_LENGTH))
const attributes = v.pipe(
  v.array(
    v.object({
      key: v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(MAX_ATTRIBUTE_KEY_LENGTH)),
      value: v.nullable(text(MAX_ATTRIBUTE_VALUE_LENGTH), ''),
    }),
  ),
  v.maxLength(MAX_ATTRIBUTES),
)

const changeSchema = v.variant('action', [
  v.object({
    action: v.literal('add'),
    variantId: gid('ProductVariant'),
    quantity: v.optional(quantity(1), 1),
    sellingPlanId: v.pipe(
      v.nullish(v.union([v.literal(''), gid('SellingPlan')]), ''),
      v.transform((id) => id || undefined),
    ),
    attributes: v.pipe(
      v.nullish(attributes, []),
      v.transform((given) => mergeAttributes([], given)),
    ),
  }),
  v.object({ action: v.literal('update'), lineId: opaqueId, quantity: quantity(0) }),
  v.object({ action: v.literal('remove'), lineId: opaqueId }),
  v.object({ action: v.picklist(['discount-add', 'discount-remove', 'gift-card-add']), code }),
  v.object({ action: v.literal('gift-card-remove'), giftCardId: opaqueId }),
  v.object({ action: v.literal('note'), note: text(MAX_NOTE_LENGTH) }),
  v.object({ action: v.literal('attributes'), attributes }),
])

function explain(name: string): string {
  if (name === 'quantity') return t('cart.notice.badQuantity', { max: MAX_QUANTITY })
  if (name === 'code') return t('cart.notice.badCode', { max: MAX_CODE_LENGTH })
  if (name === 'note') return t('cart.notice.badNote', { max: MAX_NOTE_LENGTH })
  if (name !== 'attributes') return t('cart.notice.badField', { name })
  return t('cart.notice.badAttributes', {
    max: MAX_ATTRIBUTES,
    keyLength: MAX_ATTRIBUTE_KEY_LENGTH,
    valueLength: MAX_ATTRIBUTE_VALUE_LENGTH,
  })
}

/** A body that is no object has no fields, and is then refused for its missing action. */
export function fieldsOf(body: unknown): Fields {
  return typeof body === 'object' ? { ...body } : {}
}

export function ignoredFields(raw: RawChange, change: CartChange): string[] {
  return Object.keys(raw).filter((name) => !Object.hasOwn(change, name))
}

/** A site's input that lacks its `properties[…]` would otherwise vanish without a trace. */
function warnOfIgnoredFields(raw: RawChange, change: CartChange): void {
  const fields = ignoredFields(raw, change)
  if (!fields.length) return
  log.warn(
    { action: change.action, fields },
    'The cart ignored fields that it does not know. To keep one on a line, name it properties[Key].',
  )
}

export function parseChange<Action extends CartChange['action']>(
  fields: Fields & { action: Action },
): CartChange & { action: Action }
export function parseChange(fields: Fields): CartChange
export function parseChange(fields: Fields): CartChange {
  const raw = gatherAttributes(fields)
  const result = v.safeParse(changeSchema, raw, { abortEarly: true })
  if (!result.success) {
    const [name = 'action'] = v.getDotPath(result.issues[0])?.split('.') ?? []
    throw new Refusal(400, 'INVALID_INPUT', explain(name))
  }
  if (import.meta.dev) warnOfIgnoredFields(raw, result.output)
  return result.output
}
