import { attributesKey, mergeAttributes, withoutEmpty } from '#vetrina/shared/attributes'
import type { Attribute } from '#vetrina/shared/attributes'
import { t } from '../../phrases'
import { storefront } from '../client'
import { createCart } from './buyer'
import type { Buyer } from './buyer'
import { payloadOf } from './calls'
import type { ShopifyCart } from './fragments'
import { AttributesMutation, NoteMutation } from './mutations'
import { stepFrom, unchanged } from './step'
import type { Step } from './step'

// The cart's own note and attributes.

export async function setNote(
  before: ShopifyCart | null,
  buyer: Buyer,
  note: string,
): Promise<Step> {
  const payload = before
    ? await payloadOf(storefront(NoteMutation, { cartId: before.id, note }))
    : await createCart(buyer, { note })
  const step = stepFrom(before, payload, { field: 'note' })
  if (!payload.userErrors.length) {
    const message = t('cart.notice.noteSaved')
    step.notices.push({ code: 'NOTE_SAVED', field: 'note', calm: true, message })
  }
  return step
}

/** Shopify replaces the whole list, so the attributes that are to stay are sent again. */
export async function setAttributes(
  before: ShopifyCart | null,
  buyer: Buyer,
  changes: Attribute[],
): Promise<Step> {
  const current = withoutEmpty(before?.attributes ?? [])
  const attributes = mergeAttributes(current, changes)
  if (attributesKey(attributes) === attributesKey(current)) return unchanged(before)

  const payload = before
    ? await payloadOf(storefront(AttributesMutation, { cartId: before.id, attributes }))
    : await createCart(buyer, { attributes })
  return stepFrom(before, payload)
}
