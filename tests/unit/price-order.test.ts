import { expect, it } from 'vitest'
import { breaksPriceOrder } from '#vetrina/server/lib/commerce/lists/price-order'

it.each([
  ['price_asc', ['9.5', '10.0', '10.00', '120.0'], false],
  ['price_asc', ['9.5', '120.0', '10.0'], true],
  ['price_desc', ['120.0', '10.0', '10.0', '9.5'], false],
  ['price_desc', ['120.0', '9.5', '10.0'], true],
  ['price_asc', [], false],
  ['title', ['9.5', '120.0', '10.0'], false],
] as const)('under %s, the prices %j are out of order: %s', (sort, amounts, expected) => {
  const cards = amounts.map((amount) => ({ price: { amount, currencyCode: 'USD' } }))
  expect(breaksPriceOrder(cards, sort)).toBe(expected)
})
