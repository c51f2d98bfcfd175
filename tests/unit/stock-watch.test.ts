import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { createStockWatch } from '#vetrina/server/lib/sync/stock-watch'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

/** Two products that are in stock online, and known to be. */
function setUp() {
  const online = new Map([
    ['mug', 'in'],
    ['jug', 'in'],
  ])
  const memory = new Map(online)
  const read = vi.fn(
    async (gids: string[]) => new Map(gids.map((gid) => [gid, online.get(gid) ?? ''])),
  )
  const purge = vi.fn(async (_gids: string[]) => {})
  const watch = createStockWatch({
    read,
    purge,
    recall: async (gid) => memory.get(gid),
    remember: async (gid, availability) => void memory.set(gid, availability),
  })
  return { online, memory, read, purge, watch }
}

it('purges nothing at ten orders a second, and asks Shopify once in two seconds', async () => {
  const { read, purge, watch } = setUp()
  for (let order = 0; order < 100; order++) {
    watch(order % 2 ? 'mug' : 'jug', { isPurged: false })
    await vi.advanceTimersByTimeAsync(100)
  }
  expect(read).toHaveBeenCalledTimes(5)

  await vi.runAllTimersAsync()
  expect(read).toHaveBeenCalledTimes(7)
  expect(purge).not.toHaveBeenCalled()
})

it.each([0, 5000, 25_000])('purges once what the API shows sold out after %i ms', async (lagMs) => {
  const { online, purge, watch } = setUp()
  watch('mug', { isPurged: false })
  watch('jug', { isPurged: false })
  await vi.advanceTimersByTimeAsync(lagMs)
  online.set('mug', 'out')
  await vi.runAllTimersAsync()
  expect(purge.mock.calls).toEqual([[['mug']]])
})

it.each([
  [true, 0],
  [false, 1],
])('with nothing to compare, and a webhook that purged: %s', async (isPurged, purges) => {
  const { memory, purge, watch } = setUp()
  memory.clear()
  watch('mug', { isPurged })
  await vi.runAllTimersAsync()
  expect(purge).toHaveBeenCalledTimes(purges)
})

it('makes up for a reading and a purge that failed', async () => {
  const { online, memory, read, purge, watch } = setUp()
  online.set('mug', 'out')
  read.mockRejectedValueOnce(new Error('Shopify is down'))
  purge.mockRejectedValueOnce(new Error('Redis is down'))
  watch('mug', { isPurged: false })
  await vi.runAllTimersAsync()
  expect([purge.mock.calls.length, memory.get('mug')]).toEqual([2, 'out'])
})
