import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { markets } from '#vetrina-config'
import { purgeHere } from '#vetrina/server/lib/cache/process-caches'
import { NameIndex } from '#vetrina/server/lib/commerce/name-index'
import { createScope, currentScope, runInScope } from '#vetrina/server/lib/scope'

const [home, abroad] = markets
const LIFETIME_MS = 300_000

const gid = (number: number) => `gid://shopify/Product/${number}`

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** Products 1 and 2 are sold everywhere, 3 at home alone, and 4 is unlisted. */
function shop({ hasNextPage = false } = {}) {
  const handles = { [home.id]: ['mug', 'cup', 'pot'], [abroad.id]: ['becher', 'tasse'] }
  const readPage = vi.fn(async () => ({
    nodes: handles[currentScope().market.id].map((handle, n) => ({ id: gid(n + 1), handle })),
    pageInfo: { hasNextPage, endCursor: 'next' },
  }))
  const index = new NameIndex(readPage)
  function lookUp(number: number, scope = createScope({ market: abroad })) {
    const names = runInScope(scope, () => index.lookUp(gid(number), home))
    return names && names.handle
  }
  return { handles, readPage, lookUp }
}

it('knows every product after one listing of each market', async () => {
  const { readPage, lookUp } = shop()
  expect(lookUp(1)).toBeUndefined()
  await vi.advanceTimersByTimeAsync(0)
  expect([lookUp(1), lookUp(2), lookUp(3), lookUp(4)]).toEqual(['becher', 'tasse', null, undefined])
  expect(readPage).toHaveBeenCalledTimes(2)
})

it('calls nothing unsold in a catalog that is too large to list', async () => {
  const { readPage, lookUp } = shop({ hasNextPage: true })
  lookUp(1)
  await vi.advanceTimersByTimeAsync(0)
  expect([lookUp(1), lookUp(3)]).toEqual(['becher', undefined])
  expect(readPage).toHaveBeenCalledTimes(16)
})

it('stops speaking for a purged product, also one purged during the listing', async () => {
  const { lookUp } = shop()
  lookUp(1)
  purgeHere(['Product/3'])
  await vi.advanceTimersByTimeAsync(0)
  purgeHere(['Product/1'])
  expect([lookUp(1), lookUp(2), lookUp(3)]).toEqual([undefined, 'tasse', undefined])
  purgeHere('all')
  expect(lookUp(2)).toBeUndefined()
})

it("heals a lost webhook within the cache's lifetime, which also ends the page", async () => {
  const { handles, lookUp } = shop()
  const listedAt = Date.now()
  lookUp(1)
  await vi.advanceTimersByTimeAsync(LIFETIME_MS / 2)
  handles[abroad.id] = ['krug']
  const scope = createScope({ market: abroad })
  expect(lookUp(1, scope)).toBe('becher')
  expect([scope.outcome.expiresAt, ...scope.tags]).toEqual([listedAt + LIFETIME_MS, 'Product/1'])

  await vi.advanceTimersByTimeAsync(0)
  expect([lookUp(1), lookUp(2)]).toEqual(['krug', null])
  await vi.advanceTimersByTimeAsync(LIFETIME_MS)
  expect(lookUp(1)).toBeUndefined()
})
