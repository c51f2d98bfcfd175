import { afterEach, expect, it, vi } from 'vitest'
import { defineLoader, registerLoader } from '#vetrina/server/lib/loaders/define-loader'
import type { Loader, ProductRef } from '#vetrina/server/lib/loaders/define-loader'
import { cartLineExtras, withExtras } from '#vetrina/server/lib/loaders/extras'
import { createScope, runInScope } from '#vetrina/server/lib/scope'

const product = (number: number) => ({
  id: `gid://shopify/Product/${number}`,
  handle: `p${number}`,
})
const card = (number: number) => Object.freeze({ ...product(number), extras: Object.freeze({}) })
const byHandle = (products: ProductRef[]) => new Map(products.map(({ id, handle }) => [id, handle]))

/** Every test sets both loaders, so none sees another's. */
function register(first: Loader, second: Loader = defineLoader(() => new Map())) {
  registerLoader('first', first)
  registerLoader('second', second)
}

afterEach(() => vi.useRealTimers())

it('calls a loader once for all the cards of a view, and leaves the view as it was', async () => {
  const load = vi.fn(byHandle)
  register(defineLoader(load))
  const view = { list: [card(2), card(1)], sections: [{ data: { product: card(2) } }] }

  const loaded = await runInScope(createScope(), () => withExtras(view))

  expect(load.mock.calls).toEqual([[[product(1), product(2)]]])
  expect(loaded.list.map(({ extras }) => extras)).toEqual([{ first: 'p2' }, { first: 'p1' }])
  expect(loaded.sections[0]?.data.product.extras).toEqual({ first: 'p2' })
  expect(view.list[0]?.extras).toEqual({})
})

it('calls no loader for a view without products', async () => {
  const load = vi.fn(byHandle)
  register(defineLoader(load))
  await runInScope(createScope(), () => withExtras({ page: { id: '1', handle: 'x', extras: {} } }))
  expect(load).not.toHaveBeenCalled()
})

it.each([
  ['rejects', () => Promise.reject(new Error('down'))],
  ['returns no Map', () => [] as never],
  ['never answers', () => new Promise<never>(() => {})],
])('keeps the page, marked as degraded, when a loader %s', async (_, load) => {
  vi.useFakeTimers()
  register(defineLoader(load), defineLoader(byHandle))
  const scope = createScope()

  const loading = runInScope(scope, () => withExtras([card(1)]))
  await vi.runAllTimersAsync()

  expect(await loading).toEqual([{ ...product(1), extras: { second: 'p1' } }])
  expect(scope.outcome.degraded).toBe(true)
})

it('gives cart lines the data of the loaders that have not opted out', async () => {
  register(defineLoader(byHandle), defineLoader(byHandle, { cartLines: false }))
  const extras = await runInScope(createScope(), () => cartLineExtras([product(1)]))
  expect([...extras]).toEqual([[product(1).id, { first: 'p1' }]])
})

it('names a file that exports no loader', () => {
  expect(() => registerLoader('ratings', undefined as never)).toThrow('"ratings"')
})
