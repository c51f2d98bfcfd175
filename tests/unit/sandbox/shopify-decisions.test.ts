import { describe, expect, it } from 'vitest'
import { spread } from '#vetrina/sandbox/shopify/cart/discounts'
import { servedVersion } from '#vetrina/sandbox/shopify/graphql/versions'
import { completeOrder } from '#vetrina/sandbox/shopify/orders'
import { countryFor } from '#vetrina/sandbox/shopify/store/markets'
import { money, priceIn } from '#vetrina/sandbox/shopify/store/money'
import { compileQuery, exactKey, numberKey } from '#vetrina/sandbox/shopify/store/query-syntax'
import type { Product } from '#vetrina/sandbox/shopify/store/product'
import { firstSelectable } from '#vetrina/sandbox/shopify/storefront/variant-choice'

it('pairs an option’s value with the lowest other values, whatever the order of variants', () => {
  const product = {
    options: [{ values: ['Red', 'Blue'] }, { values: ['S', 'M', 'L'] }],
    variants: ['Red L', 'Blue L', 'Blue M', 'Red S'].map((name) => ({
      optionValues: name.split(' '),
    })),
  } as Product
  expect(firstSelectable(product, 0, 'Red')?.optionValues).toEqual(['Red', 'S'])
  expect(firstSelectable(product, 0, 'Blue')?.optionValues).toEqual(['Blue', 'M'])
})

it.each([
  [100, [1, 1, 1], [34, 33, 33]],
  [10, [300, 0, 700], [3, 0, 7]],
  [1, [100, 200], [0, 1]],
  [0, [0, 0], [0, 0]],
])('spreads %i over %j', (amount, weights, shares) => {
  expect(spread(amount, weights)).toEqual(shares)
})

it.each([
  ['2026-04', '2026-04'],
  ['2026-10', '2026-10'],
  ['2023-01', '2026-01'],
  ['unstable', 'unstable'],
  ['2026-05', undefined],
])('serves the version %s as %s', (requested, served) => {
  expect(servedVersion(requested)).toBe(served)
})

it.each([
  ['US', '12.50', '12.5'],
  ['FR', '12.50', '11.95'],
  ['JP', '12.50', '1900.0'],
  ['KW', '12.00', '3.684'],
  ['FR', '0', '0.0'],
])('prices in %s $%s as %s', (country, dollars, amount) => {
  const { currency } = countryFor(country)
  expect(money(priceIn(dollars, currency), currency).amount).toBe(amount)
})

describe('the search syntax', () => {
  const items = [
    { name: 'red mug', price: 10 },
    { name: 'red jug', price: 30 },
    { name: 'blue mug', price: 20 },
  ]
  type Item = (typeof items)[number]
  const keys = {
    default: exactKey<Item>((item) => item.name.split(' ')),
    price: numberKey<Item>((item) => [item.price]),
  }

  it.each([
    ['red mug', [10]],
    ['mug red OR blue', [10, 20]],
    ['(red mug) OR price:>25', [10, 30]],
    ['-red', [20]],
    ['NOT (jug OR blue)', [10]],
    ['bl* AND price:<=20', [20]],
  ])('reads %s', (query, prices) => {
    expect(items.filter(compileQuery(query, keys)).map(({ price }) => price)).toEqual(prices)
  })
})

it('works out the discounts of an order that was stored as a summary', () => {
  const usd = (amount: string) => ({ amount, currencyCode: 'USD' })
  const line = { title: 'Mug', variantTitle: null, quantity: 2, price: usd('50.0'), image: null }
  const order = completeOrder({
    token: 'a',
    number: 1001,
    customerId: null,
    processedAt: '2026-10-01T00:00:00Z',
    note: '',
    subtotal: usd('85.0'),
    total: usd('76.5'),
    lines: [{ ...line, total: usd('85.0') }],
  })
  expect(order.lines).toMatchObject([
    {
      ...line,
      attributes: [],
      lineDiscounts: [{ amount: 1500, discount: { percentOff: 15 } }],
      orderDiscounts: [{ amount: 850, discount: { percentOff: 10 } }],
    },
  ])
})
