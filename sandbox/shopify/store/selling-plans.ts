import type { CatalogSellingPlanGroup } from '../../catalog/types'
import { stableId } from './ids'
import { percentOf, priceIn } from './money'
import type { Currency } from './money'
import type { Product, Variant } from './product'

export type SellingPlan = CatalogSellingPlanGroup['plans'][number] & { id: number }

export function plansIn(group: CatalogSellingPlanGroup): SellingPlan[] {
  return group.plans.map((plan) => ({ ...plan, id: stableId(`plan:${group.name}:${plan.name}`) }))
}

export function plansOf(product: Product): SellingPlan[] {
  return product.sellingPlanGroups?.flatMap(plansIn) ?? []
}

/** The price of one, in minor units. */
export function priceWithPlan(
  variant: Variant,
  plan: SellingPlan | undefined,
  currency: Currency,
): number {
  const price = priceIn(variant.price, currency)
  return price - percentOf(price, plan?.percentOff ?? 0)
}
