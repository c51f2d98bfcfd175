import { expect, it, vi } from 'vitest'
import { checkAllProducts } from '#vetrina/cli/doctor/all-products'

it.each([
  [false, 1000, undefined],
  [false, 1001, expect.stringContaining('create a smart collection')],
  [false, 5001, undefined],
  [true, 5000, undefined],
  [true, 5001, undefined],
])('with a collection `all` %s and %i products, advises %s', (hasAll, productCount, advice) => {
  const report = { ok: vi.fn(), warn: vi.fn() }
  checkAllProducts(report, { hasCollectionAll: hasAll, productCount })
  expect(report.warn.mock.calls[0]?.[1]).toEqual(advice)
})
