import type { ResultOf } from 'gql.tada'
import { optional } from '../failures'
import { t } from '../phrases'
import { customerApi } from './client'
import { OrderSubscriptions } from './order-documents'

// An order's line does not name its selling plan. The subscription that it began does name its
// products and how often they are delivered.

type SubscribedOrder = NonNullable<ResultOf<typeof OrderSubscriptions>['order']>
export type Contract = NonNullable<SubscribedOrder['subscriptionContracts']>['nodes'][number]
type Item = Contract['lines']['nodes'][number]

const PHRASES = {
  DAY: 'account.everyDays',
  WEEK: 'account.everyWeeks',
  MONTH: 'account.everyMonths',
  YEAR: 'account.everyYears',
} as const

/** Empty unless the shop grants the scope for subscriptions. The order page can do without. */
export async function contractsOf(orderId: string): Promise<Contract[]> {
  const load = () => customerApi(OrderSubscriptions, { id: orderId })
  const result = await optional('an order’s subscriptions', load, undefined)
  return result?.order?.subscriptionContracts?.nodes ?? []
}

function isSameProduct(one: Item, other: Item): boolean {
  return one.title === other.title && (one.variantTitle ?? '') === (other.variantTitle ?? '')
}

/** Of several lines of one product, only the quantity can tell which was subscribed to. */
function lineOf<Line extends Item>(item: Item, lines: Line[]): Line | undefined {
  const candidates = lines.filter((line) => isSameProduct(line, item))
  if (candidates.length === 1) return candidates[0]
  const sameQuantity = candidates.filter((line) => line.quantity === item.quantity)
  return sameQuantity.length === 1 ? sameQuantity[0] : undefined
}

export interface OrderPlans {
  byLineId: Map<string, string>
  /** The subscriptions that cannot be pinned to one line, each with its product's name. */
  unplaced: string[]
}

export function plansOf(contracts: Contract[], lines: (Item & { id: string })[]): OrderPlans {
  const plans: OrderPlans = { byLineId: new Map(), unplaced: [] }
  for (const { deliveryPolicy, lines: items } of contracts) {
    const count = deliveryPolicy.intervalCount?.count ?? 1
    const plan = t(PHRASES[deliveryPolicy.interval], { count })
    for (const item of items.nodes) {
      const line = lineOf(item, lines)
      if (line && !plans.byLineId.has(line.id)) plans.byLineId.set(line.id, plan)
      else plans.unplaced.push(`${item.quantity} × ${item.title} · ${plan}`)
    }
  }
  return plans
}
