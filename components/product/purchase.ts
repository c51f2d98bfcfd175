import { MAX_QUANTITY } from '#vetrina/shared/cart'
import type { Pricing, ProductChoice, QuantityRule } from '#vetrina/shared/product'

export const ANY_QUANTITY: QuantityRule = { minimum: 1, maximum: null, increment: 1 }

/** A way to buy a variant. A one-time purchase has the empty id. */
export interface PurchaseOption extends Pricing {
  id: string
  name: string
}

/** Empty when the variant has no selling plan, so that there is nothing to choose. */
export function purchaseOptions(choice: ProductChoice, oneTimeName: string): PurchaseOption[] {
  const { variant } = choice
  if (!variant?.sellingPlans.length) return []
  if (choice.requiresSellingPlan) return variant.sellingPlans

  const { price, compareAtPrice, unitPrice } = variant
  return [{ id: '', name: oneTimeName, price, compareAtPrice, unitPrice }, ...variant.sellingPlans]
}

/** The next quantity above or below `typed` that the rule allows. `typed` need not be allowed. */
export function stepQuantity(typed: number, direction: 1 | -1, rule: QuantityRule): number {
  const { minimum, increment } = rule
  const stepsTaken = (typed - minimum) / increment
  const wantedSteps = direction > 0 ? Math.floor(stepsTaken) + 1 : Math.ceil(stepsTaken) - 1
  const mostSteps = Math.floor(((rule.maximum ?? MAX_QUANTITY) - minimum) / increment)
  return minimum + Math.max(0, Math.min(wantedSteps, mostSteps)) * increment
}

/** Whether a product's address names other options than the chosen ones. */
export function changesChoice(path: string, choice: ProductChoice): boolean {
  const wanted = new URLSearchParams(path.split('?')[1])
  return choice.options.some(({ name, selected }) => wanted.get(name) !== selected)
}
