import { attributesKey } from './attributes'
import type { AddChange, CartLine, Undo } from './cart'

/** Shopify merges additions that have the same variant, plan and attributes into one line. */
export function mergeKey({
  variantId,
  sellingPlanId,
  attributes = [],
}: Omit<AddChange, 'action' | 'quantity'>): string {
  return `${variantId} ${sellingPlanId ?? ''} ${attributesKey(attributes)}`
}

export function mergeKeyOfLine(line: CartLine): string {
  return mergeKey(undoFor(line).change)
}

export function undoFor({ title, variantId, quantity, sellingPlan, attributes }: CartLine): Undo {
  return {
    title,
    change: { action: 'add', variantId, quantity, sellingPlanId: sellingPlan?.id, attributes },
  }
}
