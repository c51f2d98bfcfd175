import type { ApiObject } from '../graphql/api'
import { connection } from '../graphql/connection'
import type { PageArgs } from '../graphql/connection'
import { allOrders } from '../orders'
import type { Order } from '../orders'
import type { Shop } from '../shop'
import { gid } from '../store/ids'
import { timestamp } from '../store/text'
import type { Customer } from './customers'

export const RETURN_STATUSES = ['REQUESTED', 'OPEN', 'DECLINED', 'CANCELED', 'CLOSED'] as const

export interface StoredReturn {
  status: (typeof RETURN_STATUSES)[number]
  createdAt: string
  /** `index` is the line's place in its order. */
  items: { index: number; quantity: number; reason: string | null; note: string | null }[]
}

export interface ReturnRules {
  /** Whether customers may ask for returns themselves. */
  selfServe: boolean
  restockingFee: boolean
}

interface RequestedLineItem {
  lineItemId: string
  quantity: number
  returnReasonDefinitionId?: string | null
  customerNote?: string | null
}

export interface ReturnArguments {
  orderId: string
  requestedLineItems: RequestedLineItem[]
}

const MAX_NOTE_LENGTH = 300

export const REASONS = [
  { handle: 'changed-my-mind', name: 'Changed my mind', deleted: false },
  { handle: 'damaged-or-defective', name: 'Damaged or defective', deleted: false },
  { handle: 'arrived-late', name: 'Arrived late', deleted: false },
  { handle: 'retired-reason', name: 'A retired reason', deleted: true },
].map((reason, index) => ({ id: gid('ReturnReasonDefinition', index + 1), ...reason }))

export function lineItemId(order: Order, index: number): string {
  return gid('LineItem', order.number * 1000 + index)
}

/** A declined or cancelled return gives its units back. */
function returnableQuantity(order: Order, index: number): number {
  if (order.isUnfulfilled) return 0
  const standing = (order.returns ?? []).filter(
    ({ status }) => status !== 'DECLINED' && status !== 'CANCELED',
  )
  const returned = standing
    .flatMap(({ items }) => items)
    .filter((item) => item.index === index)
    .reduce((sum, { quantity }) => sum + quantity, 0)
  return (order.lines[index]?.quantity ?? 0) - returned
}

export function returnName(order: Order, position: number): string {
  return `#${order.number}-R${position + 1}`
}

/** The oldest first. */
export function returnNodes(order: Order, lineItems: ApiObject[]): ApiObject[] {
  return (order.returns ?? []).map(({ status, createdAt, items }, position) => {
    const number = order.number * 1000 + position
    const itemNodes = items.map(({ index, quantity, reason }) => ({
      __typename: 'ReturnLineItem',
      id: gid('ReturnLineItem', number * 1000 + index),
      quantity,
      lineItem: lineItems[index],
      returnReasonDefinition: REASONS.find(({ handle }) => handle === reason) ?? null,
    }))
    return {
      id: gid('Return', number),
      name: returnName(order, position),
      status,
      createdAt,
      returnLineItems: (args: PageArgs) => connection(itemNodes, args),
    }
  })
}

export function returnInformationNode(shop: Shop, order: Order, lineItems: ApiObject[]): ApiObject {
  const returnable = lineItems
    .map((lineItem, index) => ({ lineItem, quantity: returnableQuantity(order, index) }))
    .filter(({ quantity }) => quantity > 0 && shop.returnRules.selfServe)
  return {
    hasRestockingFee: shop.returnRules.restockingFee && returnable.length > 0,
    hasReturnShippingFee: false,
    returnableLineItems: (args: PageArgs) => connection(returnable, args),
  }
}

class ReturnRefused extends Error {
  constructor(
    readonly code: string,
    readonly field: string[] | null,
    message: string,
  ) {
    super(message)
  }
}

function checkedItems(order: Order, requested: RequestedLineItem[]): StoredReturn['items'] {
  const left = order.lines.map((_, index) => returnableQuantity(order, index))
  return requested.map((item, position) => {
    const refusal = (code: string, name: string, message: string): Error =>
      new ReturnRefused(code, ['requestedLineItems', String(position), name], message)
    const { quantity, customerNote: note = null, returnReasonDefinitionId: reasonId } = item
    const index = order.lines.findIndex((_, at) => lineItemId(order, at) === item.lineItemId)
    const reason = REASONS.find(({ id, deleted }) => id === reasonId && !deleted)
    const available = left[index]

    if (available === undefined) throw refusal('NOT_FOUND', 'lineItemId', 'No such line item.')
    if (quantity < 1) throw refusal('GREATER_THAN', 'quantity', 'Quantity must be above 0.')
    if (quantity > available) {
      throw refusal('INVALID', 'quantity', 'That quantity is not returnable.')
    }
    if (reasonId && !reason) {
      throw refusal('NOT_FOUND', 'returnReasonDefinitionId', 'No such return reason.')
    }
    if (note && note.length > MAX_NOTE_LENGTH) {
      throw refusal('TOO_LONG', 'customerNote', 'The note is too long.')
    }
    left[index] = available - quantity
    return { index, quantity, reason: reason?.handle ?? null, note }
  })
}

function storeReturn(shop: Shop, customer: Customer, args: ReturnArguments): Order {
  const order = allOrders(shop).find(
    ({ number, customerId }) => gid('Order', number) === args.orderId && customerId === customer.id,
  )
  if (!order) throw new ReturnRefused('NOT_FOUND', ['orderId'], 'No such order.')
  if (!shop.returnRules.selfServe) {
    throw new ReturnRefused('FEATURE_NOT_ENABLED', null, 'Self-serve returns are off.')
  }
  if (!args.requestedLineItems.length) {
    throw new ReturnRefused('BLANK', ['requestedLineItems'], 'Name at least one line item.')
  }

  const items = checkedItems(order, args.requestedLineItems)
  const added: StoredReturn = { status: 'REQUESTED', createdAt: timestamp(), items }
  return shop.orders.set(order.token, { ...order, returns: [...(order.returns ?? []), added] })
}

/** `orderRequestReturn`. It takes the same request again for as long as units are left. */
export function requestReturn(
  shop: Shop,
  customer: Customer,
  args: ReturnArguments,
  lineItemsOf: (order: Order) => ApiObject[],
): ApiObject {
  try {
    const order = storeReturn(shop, customer, args)
    return { return: returnNodes(order, lineItemsOf(order)).at(-1), userErrors: [] }
  } catch (error) {
    if (!(error instanceof ReturnRefused)) throw error
    const { code, field, message } = error
    return { return: null, userErrors: [{ code, field, message }] }
  }
}
