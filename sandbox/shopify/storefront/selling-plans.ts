import type { CatalogSellingPlanGroup } from '../../catalog/types'
import type { ApiObject } from '../graphql/api'
import { connection } from '../graphql/connection'
import type { PageArgs } from '../graphql/connection'
import { gid } from '../store/ids'
import { money, priceIn } from '../store/money'
import { wordOf } from '../store/product'
import type { Product, Variant } from '../store/product'
import { plansIn, priceWithPlan } from '../store/selling-plans'
import type { SellingPlan } from '../store/selling-plans'
import { NO_METAFIELDS } from './metafields'
import { unitPrice } from './unit-price'
import type { View } from './view'

const PLAN_OPTION = 'Delivery every'

function planNode(product: Product, plan: SellingPlan, language: string): ApiObject {
  const name = wordOf(product, plan.name, language)
  const schedule = { interval: plan.interval, intervalCount: plan.intervalCount }
  const adjustmentValue = {
    __typename: 'SellingPlanPercentagePriceAdjustment',
    adjustmentPercentage: plan.percentOff,
  }
  return {
    id: gid('SellingPlan', plan.id),
    name,
    description: null,
    recurringDeliveries: true,
    options: [{ name: PLAN_OPTION, value: name }],
    billingPolicy: { __typename: 'SellingPlanRecurringBillingPolicy', ...schedule },
    deliveryPolicy: { __typename: 'SellingPlanRecurringDeliveryPolicy', ...schedule },
    checkoutCharge: {
      type: 'PERCENTAGE',
      value: { __typename: 'SellingPlanCheckoutChargePercentageValue', percentage: 100 },
    },
    priceAdjustments: plan.percentOff ? [{ orderCount: null, adjustmentValue }] : [],
    ...NO_METAFIELDS,
  }
}

export function planGroupNode(
  product: Product,
  group: CatalogSellingPlanGroup,
  language: string,
): ApiObject {
  const planNames = group.plans.map((plan) => wordOf(product, plan.name, language))
  return {
    appName: null,
    name: wordOf(product, group.name, language),
    options: [{ name: PLAN_OPTION, values: planNames }],
    sellingPlans: (args: PageArgs) =>
      connection(plansIn(group), args, (plan) => planNode(product, plan, language)),
  }
}

/** What a variant costs with a plan. */
export function planAllocationNode(
  product: Product,
  variant: Variant,
  plan: SellingPlan,
  view: View,
): ApiObject {
  const { currency } = view.country
  const amount = priceWithPlan(variant, plan, currency)
  const price = money(amount, currency)
  const adjustment = {
    price,
    perDeliveryPrice: price,
    compareAtPrice: money(priceIn(variant.price, currency), currency),
    unitPrice: unitPrice(variant, amount, currency),
  }
  return {
    sellingPlan: planNode(product, plan, view.language),
    checkoutChargeAmount: price,
    remainingBalanceChargeAmount: money(0, currency),
    priceAdjustments: plan.percentOff ? [adjustment] : [],
  }
}
