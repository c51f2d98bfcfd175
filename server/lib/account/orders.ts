import type { FragmentOf, ResultOf } from 'gql.tada'
import { visibleAttributes, withoutEmpty } from '#vetrina/shared/attributes'
import type { Attribute } from '#vetrina/shared/attributes'
import { formatMoment } from '#vetrina/shared/dates'
import type { Money } from '#vetrina/shared/money'
import { optional } from '../failures'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { customerApi } from './client'
import { Order } from './order-documents'
import type { OrderLine, OrderSummary } from './order-documents'
import { contractsOf, plansOf } from './order-plans'
import { orderState } from './order-state'
import { lineTotal, orderSums } from './order-sums'
import type { OrderSums } from './order-sums'
import { orderReturns } from './returns'
import type { OrderReturnsData } from './returns'
import { subscriptionPages } from './standing'

type ShopifyOrder = NonNullable<ResultOf<typeof Order>['order']>
type ShopifyLine = FragmentOf<typeof OrderLine>

export interface OrderRow {
  name: string
  totalPrice: Money
  to: string
  date: string
  status: string
}

export interface OrderDetails {
  order: OrderRow &
    Omit<ShopifyOrder, 'lineItems' | 'totalPrice'> & {
      sums: OrderSums
      /** Subscriptions that no single line can be said to have begun. */
      otherPlans: string[]
      number: string
      /** Some line was a product of the catalog. */
      canBeBoughtAgain: boolean
      /** Absent when Shopify does not tell. */
      returns?: OrderReturnsData
      /** Where the subscriptions that it began are managed. */
      subscriptionsUrl?: string
    }
  lines: (Omit<ShopifyLine, 'customAttributes' | 'totalPrice'> & {
    /** After the line's own discounts. */
    totalPrice: Money | null
    /** Without those that are for the merchant only. */
    attributes: Attribute[]
    /** How often it is delivered, if it began a subscription. */
    plan: string | null
  })[]
}

export function toOrderRow(order: FragmentOf<typeof OrderSummary>): OrderRow {
  const number = /\d+/.exec(order.id)?.[0]
  return {
    name: order.name,
    totalPrice: order.totalPrice,
    to: `/account/orders/${number}`,
    date: formatMoment(order.processedAt, currentScope().market),
    status: t(`account.${orderState(order)}`),
  }
}

async function allLines(id: string, page: ShopifyOrder['lineItems']): Promise<ShopifyLine[]> {
  if (!page.pageInfo.hasNextPage) return page.nodes
  const { order } = await customerApi(Order, { id, after: page.pageInfo.endCursor })
  const later = order ? await allLines(id, order.lineItems) : []
  return [...page.nodes, ...later]
}

/** Undefined for anyone else's order. */
export async function orderedLines(
  number: string,
): Promise<{ name: string; lines: ShopifyLine[] } | undefined> {
  const id = `gid://shopify/Order/${number}`
  const { order } = await customerApi(Order, { id })
  if (!order) return undefined
  return { name: order.name, lines: await allLines(id, order.lineItems) }
}

/** Null for anyone else's order: Shopify answers only with the customer's own. */
export async function orderDetails(number: string): Promise<OrderDetails | null> {
  const id = `gid://shopify/Order/${number}`
  const found = await customerApi(Order, { id })
  if (!found.order) return null

  const { lineItems, ...order } = found.order
  const [lines, contracts, returns] = await Promise.all([
    allLines(id, lineItems),
    contractsOf(id),
    optional('an order’s returns', () => orderReturns(number), undefined),
  ])
  const plans = plansOf(contracts, lines)
  return {
    order: {
      ...order,
      ...toOrderRow(order),
      sums: orderSums(order, lines),
      otherPlans: plans.unplaced,
      number,
      canBeBoughtAgain: lines.some(({ variantId, group }) => variantId && !group),
      returns,
      subscriptionsUrl: contracts.length ? await subscriptionPages() : undefined,
    },
    lines: lines.map(({ customAttributes, ...line }) => ({
      ...line,
      totalPrice: line.totalPrice && lineTotal(line),
      attributes: visibleAttributes(withoutEmpty(customAttributes)),
      plan: plans.byLineId.get(line.id) ?? null,
    })),
  }
}
