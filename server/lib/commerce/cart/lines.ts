import { t } from '../../phrases'
import { storefront } from '../client'
import { createCart } from './buyer'
import type { Buyer } from './buyer'
import { outcomeOf } from './calls'
import { AddMutation, RemoveMutation, UpdateMutation } from './documents'
import type { ShopifyCart, ShopifyLine } from './documents'
import { quantitiesOf, stepFrom } from './step'
import type { Step } from './step'

export interface NewLine {
  variantId: string
  quantity: number
  sellingPlanId?: string
}

function lineFor(
  cart: ShopifyCart | null,
  { variantId, sellingPlanId }: NewLine,
): ShopifyLine | undefined {
  return cart?.lines.nodes.find(
    (line) =>
      line.merchandise.id === variantId &&
      line.sellingPlanAllocation?.sellingPlan.id === sellingPlanId,
  )
}

export async function addLines(
  before: ShopifyCart | null,
  buyer: Buyer,
  additions: NewLine[],
): Promise<Step> {
  const lines = additions.map(({ variantId, quantity, sellingPlanId }) => ({
    merchandiseId: variantId,
    quantity,
    sellingPlanId,
  }))
  const outcome = await (before
    ? outcomeOf(storefront(AddMutation, { cartId: before.id, lines }))
    : createCart(buyer, { lines }))

  // A discount can split a variant over several lines, so only its total shows a shortfall.
  const wanted = quantitiesOf(before)
  const held = (cart: ShopifyCart | null, variantId: string): number =>
    (cart?.lines.nodes ?? []).reduce(
      (sum, line) => sum + (line.merchandise.id === variantId ? line.quantity : 0),
      0,
    )
  const missing = additions.filter((addition) => {
    const line = lineFor(outcome.cart, addition)
    const shortBy =
      held(before, addition.variantId) + addition.quantity - held(outcome.cart, addition.variantId)
    if (line) wanted.set(line.id, line.quantity + shortBy)
    return !line && shortBy > 0
  })

  const step = stepFrom(before, outcome, { lineId: lineFor(before, additions[0]!)?.id }, wanted)
  if (missing.length && !outcome.userErrors.length)
    step.notices.push({ code: 'MERCHANDISE_NOT_APPLICABLE', message: t('cart.notice.unavailable') })
  return step
}

export async function removeLines(before: ShopifyCart, lineIds: string[]): Promise<Step> {
  return stepFrom(
    before,
    await outcomeOf(storefront(RemoveMutation, { cartId: before.id, lineIds })),
    { lineId: lineIds[0] },
  )
}

export async function setQuantity(
  before: ShopifyCart | null,
  lineId: string,
  quantity: number,
): Promise<Step> {
  // Another tab may have removed the line, which is all that a removal asks for.
  if (!before?.lines.nodes.some((line) => line.id === lineId)) {
    return {
      cart: before,
      notices:
        before && quantity
          ? [{ code: 'INVALID_MERCHANDISE_LINE', message: t('cart.notice.lineGone') }]
          : [],
    }
  }
  if (!quantity) return removeLines(before, [lineId])
  const outcome = await outcomeOf(
    storefront(UpdateMutation, { cartId: before.id, lines: [{ id: lineId, quantity }] }),
  )
  const grewAsAsked =
    outcome.cart?.totalQuantity ===
    before.totalQuantity - quantitiesOf(before).get(lineId)! + quantity
  return stepFrom(
    before,
    outcome,
    { lineId },
    grewAsAsked ? new Map() : quantitiesOf(before).set(lineId, quantity),
  )
}
