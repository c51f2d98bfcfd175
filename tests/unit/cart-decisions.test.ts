import { describe, expect, it } from 'vitest'
import { ignoredFields, parseChange } from '#vetrina/server/lib/cart/input'
import { present } from '#vetrina/server/lib/cart/present'
import { addedWarning } from '#vetrina/server/lib/commerce/cart/code-reasons'
import { surplus, tookEffect, undoOf } from '#vetrina/server/lib/commerce/cart/compare'
import { defineLoader, registerLoader } from '#vetrina/server/lib/loaders/define-loader'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { effectiveConsent } from '#vetrina/shared/analytics'
import { mergeAttributes, visibleAttributes } from '#vetrina/shared/attributes'
import { permittedCampaign } from '#vetrina/shared/campaign'
import type { Cart, CartChange, CartLine } from '#vetrina/shared/cart'
import { changesInForm } from '#vetrina/shared/cart-forms'
import { carrierOf, isDoubleClick, linesAfter, recheckDelayMs } from '#vetrina/shared/cart-state'

const price = { amount: '10.0', currencyCode: 'USD' }
const preview = { title: 'Ring', options: [], image: null, price }
const engraved = (value: string) => [{ key: 'Engraving', value }]
const add = (more = {}): CartChange => ({ action: 'add', variantId: 'ring', quantity: 1, ...more })
const update = (lineId: string, quantity: number): CartChange => ({
  action: 'update',
  lineId,
  quantity,
})

function linesFrom(...changes: CartChange[]) {
  return changes.reduce<CartLine[]>((lines, change) => linesAfter(lines, { change, preview }), [])
}

function cartOf(quantities: Record<string, number>, more: Partial<Cart> = {}): Cart {
  const lines = Object.entries(quantities).map(([id, quantity]) => {
    const [line] = linesFrom(add({ quantity, attributes: engraved(id) }))
    return { ...line!, id }
  })
  const empty = { discounts: [], discountCodes: [], giftCards: [], attributes: [], note: '' }
  return { ...empty, totalQuantity: 0, lines, subtotal: price, total: price, saved: null, ...more }
}

describe('the lines shown before Shopify answers', () => {
  const pair = [...engraved('A'), { key: 'Font', value: 'Serif' }]

  it.each([
    ['equal items merge', [add(), add({ quantity: 2 })], [3]],
    [
      'two engravings are two lines',
      [add({ attributes: engraved('A') }), add({ attributes: engraved('B') })],
      [1, 1],
    ],
    [
      'the order of attributes is nothing',
      [add({ attributes: pair }), add({ attributes: pair.toReversed() })],
      [2],
    ],
    ['an empty value is no attribute', [add(), add({ attributes: engraved(' ') })], [2]],
    [
      'a plan has its own line',
      [add(), add({ sellingPlanId: 'p' }), add({ sellingPlanId: 'p' })],
      [2, 1],
    ],
  ])('%s', (_, changes, quantities) => {
    const lines = linesFrom(...changes)
    expect(lines.map((line) => line.quantity)).toEqual(quantities)
    expect(new Set(lines.map((line) => line.id)).size).toBe(lines.length)
  })

  it.each<[CartChange, number[]]>([
    [update('a', 5), [5, 2]],
    [update('a', 0), [2]],
    [{ action: 'remove', lineId: 'b' }, [1]],
    [{ action: 'note', note: 'Hello' }, [1, 2]],
    [add(), [1, 2]],
  ])('follow %o', (change, quantities) => {
    const lines = linesAfter(cartOf({ a: 1, b: 2 }).lines, { change })
    expect(lines.map((line) => line.quantity)).toEqual(quantities)
  })
})

it.each<[string, CartChange, boolean, CartChange, boolean]>([
  ['an unsent update of the same line', update('a', 2), false, update('a', 3), true],
  ['a sent update', update('a', 2), true, update('a', 3), false],
  ['an update of another line', update('b', 2), false, update('a', 3), false],
  ['the very same change, though sent', update('a', 2), true, update('a', 2), true],
  ['the same add', add(), false, add(), false],
])('sharing a request with %s', (_, change, isSent, next, isShared) => {
  expect(!!carrierOf([{ change, isSent }], next)).toBe(isShared)
})

it.each([
  [0, false, false, undefined],
  [0, true, false, 1000],
  [50, true, false, 8000],
  [1, false, true, 2000],
  [4, false, true, undefined],
])(
  'after %i reads (unreachable %s, in doubt %s) waits %s',
  (count, isUnreachable, isInDoubt, delay) => {
    expect(recheckDelayMs(count, { isUnreachable, isInDoubt })).toBe(delay)
  },
)

it.each([
  ['the browser counts it as the second', { detail: 2, timeStamp: 450 }, true],
  ['a quick tap on the same spot', { timeStamp: 150 }, true],
  ['a later click', { timeStamp: 600 }, false],
  ['a quick click elsewhere', { timeStamp: 150, y: 80 }, false],
  ['the keyboard', { detail: 0, timeStamp: 50 }, false],
])('telling a double click: %s', (_, second, expected) => {
  const first = { x: 0, y: 0, timeStamp: 0, detail: 1 }
  expect(isDoubleClick(first, { ...first, ...second })).toBe(expected)
})

describe('reading a form', () => {
  const cart = cartOf({ a: 1, b: 2 }, { note: 'One\ntwo' })

  it('gathers properties into attributes', () => {
    const fields = { 'action': 'add', 'properties[Size [EU]]': '52' }
    expect(changesInForm(fields, null)).toEqual([
      { action: 'add', attributes: [{ key: 'Size [EU]', value: '52' }] },
    ])
  })

  it.each([
    [{ 'updates[a]': '1', 'note': 'One\r\ntwo', 'discountCode': ' ' }, []],
    [{ 'updates[a]': '4', 'set[a]': '0' }, [{ action: 'update', lineId: 'a', quantity: '0' }]],
    [{ note: '' }, [{ action: 'note', note: '' }]],
    [
      { 'discountCode': 'TEN', 'updates[b]': '3' },
      [
        { action: 'update', lineId: 'b', quantity: '3' },
        { action: 'discount-add', code: 'TEN' },
      ],
    ],
  ])('saves only what differs in %o', (fields, changes) => {
    expect(changesInForm({ action: 'save', ...fields }, cart)).toEqual(changes)
  })
})

it('merges attributes by key, removes by an empty value, and hides those with an underscore', () => {
  const current = [...engraved('A'), { key: '_source', value: 'ad' }, { key: 'Gift', value: 'Yes' }]
  const merged = mergeAttributes(current, [...engraved('B'), { key: 'Gift', value: '' }])
  expect(merged).toEqual([...engraved('B'), { key: '_source', value: 'ad' }])
  expect(visibleAttributes(merged)).toEqual(engraved('B'))
})

describe('comparing the cart before and after', () => {
  const before = cartOf({ a: 1, b: 2 })

  it.each<[CartChange, Cart, boolean]>([
    [add({ attributes: engraved('a') }), cartOf({ a: 2, b: 2 }), true],
    [add({ attributes: engraved('a') }), cartOf({ a: 1, b: 3 }), false],
    [update('b', 5), cartOf({ a: 1, b: 5 }), true],
    [update('b', 5), before, false],
    [{ action: 'remove', lineId: 'a' }, cartOf({ b: 2 }), true],
    [{ action: 'note', note: 'Hello' }, before, false],
    [
      { action: 'discount-add', code: 'ten' },
      cartOf({}, { discountCodes: [{ code: 'TEN', applicable: true, saved: null }] }),
      true,
    ],
    [{ action: 'attributes', attributes: engraved('A') }, before, false],
  ])('finds whether %o took effect', (change, after, expected) => {
    expect(tookEffect(change, before, after)).toBe(expected)
  })

  it('names what was added, and how to undo a removal', () => {
    expect(surplus(cartOf({ a: 4, b: 1 }), before)).toMatchObject([
      { line: { id: 'a' }, quantity: 3 },
    ])
    expect(undoOf(update('b', 0), before, cartOf({ a: 1 }))?.change).toEqual(
      add({ quantity: 2, attributes: engraved('b') }),
    )
    expect(undoOf(update('b', 0), before, before)).toBeUndefined()
  })

  it('finds the warning that a new code brought, also when another has the same', () => {
    expect(addedWarning(['RANGE'], ['NOT_FOUND', 'RANGE'])).toBe('NOT_FOUND')
    expect(addedWarning(['RANGE'], ['RANGE', 'RANGE'])).toBe('RANGE')
  })
})

it.each([
  { isConsentAsked: false, cookie: undefined, hasOptedOut: false, passesIds: true },
  { isConsentAsked: false, cookie: undefined, hasOptedOut: true, passesIds: false },
  { isConsentAsked: true, cookie: undefined, hasOptedOut: false, passesIds: false },
  { isConsentAsked: true, cookie: '1.0.0', hasOptedOut: false, passesIds: false },
  { isConsentAsked: true, cookie: '1.1.1', hasOptedOut: false, passesIds: true },
  { isConsentAsked: true, cookie: '1.1.1', hasOptedOut: true, passesIds: false },
])('advertising ids follow consent: %o', ({ isConsentAsked, cookie, hasOptedOut, passesIds }) => {
  const campaign = new URLSearchParams('utm_source=letter&gclid=7')
  const consent = effectiveConsent(cookie, hasOptedOut)
  expect(String(permittedCampaign(campaign, { consent, isConsentAsked }))).toBe(
    passesIds ? 'utm_source=letter&gclid=7' : 'utm_source=letter',
  )
})

it('finds the fields of a form that the cart would ignore', () => {
  const fields = { action: 'add', variantId: '1', sellingPlanId: '', engraving: 'Ada' }
  expect(ignoredFields(fields, parseChange(fields))).toEqual(['engraving'])
})

it('gives a line its loaders’ data, and does without a loader that fails', async () => {
  const product = { id: 'gid://shopify/Product/1', handle: 'ring' }
  registerLoader(
    'rating',
    defineLoader(() => new Map([[product.id, 5]])),
  )
  registerLoader(
    'broken',
    defineLoader(() => Promise.reject(new Error('Out of order'))),
  )
  const cart = cartOf({ a: 1 })
  cart.lines[0]!.productId = product.id
  const result = {
    cartId: 'id',
    reply: { cart, notices: [] },
    codeReasons: {},
    products: [product],
  }

  const reply = await runInScope(createScope(), () => present(result, {}))
  expect(reply.cart?.lines[0]?.extras).toEqual({ rating: 5 })
})
