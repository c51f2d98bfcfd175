import { expect, it } from 'vitest'
import { stepQuantity } from '#vetrina/components/product/purchase'

const IN_FOURS = { minimum: 4, maximum: 18, increment: 4 }

it.each([
  { typed: 5, direction: 1, next: 8 },
  { typed: 5, direction: -1, next: 4 },
  { typed: 8, direction: 1, next: 12 },
  { typed: 8, direction: -1, next: 4 },
  { typed: 4, direction: -1, next: 4 },
  { typed: 0, direction: 1, next: 4 },
  { typed: 16, direction: 1, next: 16 },
  { typed: 99, direction: -1, next: 16 },
  { typed: 7.5, direction: 1, next: 8 },
] as const)('sold in fours, a step of $direction from $typed gives $next', (row) => {
  expect(stepQuantity(row.typed, row.direction, IN_FOURS)).toBe(row.next)
})
