import { describe, expect, it } from 'vitest'
import { planReorder } from '#vetrina/server/lib/account/reorder-plan'
import type { OrderedLine } from '#vetrina/server/lib/account/reorder-plan'
import { planReturn } from '#vetrina/server/lib/account/return-plan'
import type { CartLine } from '#vetrina/shared/cart'
import { shippingProgress, suggestionsToShow } from '#vetrina/shared/cart-offers'
import type { CartSuggestion } from '#vetrina/shared/cart-offers'
import { parseList } from '#vetrina/shared/remembered'

const money = (amount: string, currencyCode = 'USD') => ({ amount, currencyCode })

describe('progress to free shipping', () => {
  const thresholds = [money('80', 'EUR'), money('100.1'), money('50')]

  it.each([
    ['exact cents', money('99.9'), money('0.2')],
    ['the threshold itself', money('100.10'), null],
    ['the threshold of its own currency', money('79', 'EUR'), money('1', 'EUR')],
    ['goods that a discount made free', money('0'), money('100.1')],
  ])('counts %s', (_case, shippedTotal, missing) => {
    expect(shippingProgress({ shippedTotal }, thresholds)?.missing).toEqual(missing)
  })

  it('says nothing in another currency, or when nothing ships', () => {
    expect(shippingProgress({ shippedTotal: money('9000', 'JPY') }, thresholds)).toBeUndefined()
    expect(shippingProgress({}, thresholds)).toBeUndefined()
  })
})

it('suggests three distinct products that are neither in the cart nor on their way', () => {
  const candidates = [...'abccdef'].map(
    (id) => ({ productId: id, add: { variantId: `${id}1`, quantity: 1 } }) as CartSuggestion,
  )
  const lines = [
    { productId: 'a', variantId: 'a2' },
    { productId: null, variantId: 'b1' },
  ]
  expect(suggestionsToShow(candidates, lines).map(({ productId }) => productId)).toEqual([...'cde'])
})

it.each([
  [null, []],
  ['{"broken', []],
  ['null', []],
  ['{"0":"1"}', []],
  ['["1",2,"<b>","1",null,"3","4"]', ['1', '3']],
])('reads the stored list %s', (stored, expected) => {
  expect(parseList(stored, 2)).toEqual(expected)
})

describe('buying again', () => {
  const quantityRule = { minimum: 1, maximum: null, increment: 1 }
  const mug = { id: 'mug', path: '/products/mug', canBeAdded: true, quantityRule }
  const ordered = (more: Partial<OrderedLine> = {}): OrderedLine => ({
    title: 'Mug',
    quantity: 2,
    variantId: 'mug',
    customAttributes: [],
    group: null,
    ...more,
  })

  it('joins lines that a discount split, and adds only what the cart lacks', () => {
    const held = { variantId: 'mug', quantity: 1, attributes: [] } as unknown as CartLine
    expect(planReorder([ordered(), ordered()], [mug], [held]).additions).toMatchObject([
      { quantity: 3 },
    ])
  })

  it('keeps an engraving, and drops hidden attributes', () => {
    const engraving = { key: 'Engraving', value: 'Ada' }
    const line = ordered({ customAttributes: [engraving, { key: '_app', value: '7' }] })
    expect(planReorder([line], [mug], []).additions[0].attributes).toEqual([engraving])
  })

  it('follows today’s quantity rule', () => {
    const inSixes = { ...mug, quantityRule: { minimum: 6, maximum: 12, increment: 6 } }
    expect(planReorder([ordered()], [inSixes], []).additions).toMatchObject([{ quantity: 6 }])
  })

  it('names a bundle once, and links only what still has a page', () => {
    const part = ordered({ group: { title: 'Set' } })
    const lines = [part, part, ordered(), ordered({ title: 'Gone', variantId: null })]
    expect(planReorder(lines, [{ ...mug, canBeAdded: false }], [])).toEqual({
      additions: [],
      leftOut: [{ title: 'Set' }, { title: 'Mug', path: '/products/mug' }, { title: 'Gone' }],
    })
  })
})

describe('a return request', () => {
  const item = { line: '7', title: 'Mug', variantTitle: null, quantity: 2 }
  const order = {
    returnable: [{ ...item, lineId: 'gid 7', reasons: [] }],
    requested: [{ id: 'R1', name: '', status: '', items: [{ ...item, quantity: 1 }] }],
  }

  it.each([
    ['from a current form', 'R1', 1, 'send'],
    ['that repeats the newest return', '', 1, 'sentAlready'],
    ['from an old form', '', 2, 'changed'],
    ['for more than is left', 'R1', 3, 'changed'],
  ])('%s', (_case, latest, quantity, kind) => {
    const request = { latest, note: '', items: [{ line: '7', quantity, reason: '' }] }
    expect(planReturn(request, order).kind).toBe(kind)
  })
})
