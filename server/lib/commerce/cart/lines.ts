import type { AddChange } from '#vetrina/shared/cart'
import { mergeKey, mergeKeyOfLine } from '#vetrina/shared/cart-lines'
import { t } from '../../phrases'
import { storefront } from '../client'
import { createCart } from './buyer'
import type { Buyer } from './buyer'
import { payloadOf } from './calls'
import type { Payload } from './calls'
import type { ShopifyCart, ShopifyLine } from './fragments'
import { toLine } from './map'
import { AddMutation, RemoveMutation, UpdateMutation } from './mutations'
import { quantitiesOf, stepFrom, unchanged } from './step'
import type { Step } from './step'

function lineFor(cart: ShopifyCart | null, addition: AddChange): ShopifyLine | undefined {
  const key = mergeKey(addition)
  return cart?.lines.nodes.find(
    (line) => line.merchandise.id === addition.variantId && mergeKeyOfLine(toLine(line)) === key,
  )
}

function quantityOfVariant(cart: ShopifyCart | null, variantId: string): number {
  const lines = cart?.lines.nodes.filter((line) => line.merchandise.id === variantId) ?? []
  return lines.reduce((sum, line) => sum + line.quantity, 0)
}

/** Compares what arrived with what was asked for, since Shopify may add less without an error. */
export function stepAfterAdding(
  before: ShopifyCart | null,
  payload: Payload,
  additions: AddChange[],
): Step {
  const wanted = quantitiesOf(before)
  let isAnyMissing = false
  for (const addition of additions) {
    // A discount can split a variant over several lines, so only its total shows a shortfall.
    const { variantId, quantity } = addition
    const gained = quantityOfVariant(payload.cart, variantId) - quantityOfVariant(before, variantId)
    const shortfall = quantity - gained
    const line = lineFor(payload.cart, addition)
    if (line) wanted.set(line.id, line.quantity + shortfall)
    else if (shortfall > 0) isAnyMissing = true
  }

  const [first] = additions
  const lineId = first && lineFor(before, first)?.id
  const step = stepFrom(before, payload, { lineId }, wanted)
  if (isAnyMissing && !payload.userErrors.length) {
    step.notices.push({ code: 'MERCHANDISE_NOT_APPLICABLE', message: t('cart.notice.unavailable') })
  }
  return step
}

export async function addLines(
  before: ShopifyCart | null,
  buyer: Buyer,
  additions: AddChange[],
): Promise<Step> {
  if (!additions.length) return unchanged(before)
  const lines = additions.map(({ variantId, quantity, sellingPlanId, attributes }) => ({
    merchandiseId: variantId,
    quantity,
    sellingPlanId,
    attributes,
  }))
  const payload = before
    ? await payloadOf(storefront(AddMutation, { cartId: before.id, lines }))
    : await createCart(buyer, { lines })
  return stepAfterAdding(before, payload, additions)
}

export async function removeLines(before: ShopifyCart, lineIds: string[]): Promise<Step> {
  const payload = await payloadOf(storefront(RemoveMutation, { cartId: before.id, lineIds }))
  return stepFrom(before, payload, { lineId: lineIds[0] })
}

export async function setQuantity(
  before: ShopifyCart | null,
  lineId: string,
  quantity: number,
): Promise<Step> {
  if (!before) return unchanged(before)
  const line = before.lines.nodes.find(({ id }) => id === lineId)
  // Another tab may have removed the line, which is all that a removal asks for.
  if (quantity === 0) return line ? removeLines(before, [lineId]) : unchanged(before)
  if (!line) {
    const message = t('cart.notice.lineGone')
    return unchanged(before, { code: 'INVALID_MERCHANDISE_LINE', message })
  }

  const payload = await payloadOf(
    storefront(UpdateMutation, { cartId: before.id, lines: [{ id: lineId, quantity }] }),
  )
  // A discount can split the line, which is no shortfall as long as the total is right.
  const expectedTotal = before.totalQuantity - line.quantity + quantity
  const isAsAsked = payload.cart?.totalQuantity === expectedTotal
  const wanted = isAsAsked ? new Map() : quantitiesOf(before).set(lineId, quantity)
  return stepFrom(before, payload, { lineId }, wanted)
}
