import { expect, it } from 'vitest'
import { plansOf } from '#vetrina/server/lib/account/order-plans'
import { orderSums } from '#vetrina/server/lib/account/order-sums'
import type { PricedLine, PricedOrder } from '#vetrina/server/lib/account/order-sums'
import { createScope, runInScope } from '#vetrina/server/lib/scope'

const usd = (amount: number) => ({ amount: String(amount), currencyCode: 'USD' as const })

/** $50, less $8 of its own and $4.20 of a code on the order. */
const line: PricedLine = {
  totalPrice: usd(50),
  totalDiscount: usd(8),
  discountAllocations: [
    {
      allocatedAmount: usd(4.2),
      discountApplication: { allocationMethod: 'ACROSS', targetSelection: 'ALL', code: 'TEN' },
    },
    {
      allocatedAmount: usd(8),
      discountApplication: { allocationMethod: 'EACH', targetSelection: 'ENTITLED', title: 'Sale' },
    },
  ],
}

function rowsOf(total: number, more: Partial<PricedOrder>) {
  const order: PricedOrder = {
    totalPrice: usd(total),
    totalShipping: usd(5),
    totalTax: usd(3),
    totalDuties: null,
    totalTip: null,
    shippingDiscountAllocations: [],
    transactions: [],
    ...more,
  }
  const { parts, remarks } = runInScope(createScope(), () => orderSums(order, [line]))
  const words = (rows: typeof parts) => rows.map(({ label, amount }) => `${label} ${amount.amount}`)
  return [...words(parts), '=', ...words(remarks)].join(', ')
}

const freeShipping = { shippingDiscountAllocations: [{ allocatedAmount: usd(5) }] }

it.each([
  ['tax on top', 45.8, {}, 'Tax 3, ='],
  ['tax included', 42.8, {}, '=, Included tax 3'],
  ['free shipping', 40.8, freeShipping, 'Shipping discount -5, Tax 3, ='],
  ['a tip', 47.8, { totalTip: usd(2) }, 'Tip 2, Tax 3, ='],
  ['a return', 25.8, {}, 'Tax 3, Returns and other changes -20, ='],
])('the rows of an order add up, with %s', (_, total, more, rest) => {
  expect(rowsOf(total, more)).toBe(`Subtotal 42, TEN -4.2, Shipping 5, ${rest}`)
})

it.each([
  ['its only line', [2], { 0: 'Every 2 months' }, []],
  ['the line with its quantity', [3, 1], { 1: 'Every 2 months' }, []],
  ['no line, if two could be meant', [1, 1], {}, ['1 × Tea · Every 2 months']],
])('a subscription is named on %s', (_, quantities, placed, unplaced) => {
  const tea = { title: 'Tea', variantTitle: null }
  const lines = quantities.map((quantity, index) => ({ ...tea, quantity, id: String(index) }))
  const contract = {
    deliveryPolicy: { interval: 'MONTH' as const, intervalCount: { count: 2 } },
    lines: { nodes: [{ ...tea, quantity: 1 }] },
  }
  const plans = runInScope(createScope(), () => plansOf([contract], lines))
  expect(Object.fromEntries(plans.byLineId)).toEqual(placed)
  expect(plans.unplaced).toEqual(unplaced)
})
