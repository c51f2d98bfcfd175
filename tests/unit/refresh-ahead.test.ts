import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import { keepRefreshing, refreshMoment } from '#vetrina/server/lib/cache/refresh'
import { TaggedStore } from '#vetrina/server/lib/cache/tagged-store'

const LIFETIME_MS = 300_000

function startSite({ renderMs = 300, isBusy = false, boundary = Infinity } = {}) {
  const store = new TaggedStore<string>(1e6)
  const counts = { refreshes: 0, running: 0, mostAtOnce: 0 }

  const render = (key: string) =>
    store.fill(key, async () => {
      await new Promise((resolve) => setTimeout(resolve, renderMs))
      const freshUntil = Math.min(Date.now() + LIFETIME_MS, boundary)
      const refreshAt = refreshMoment(freshUntil, store.peek(key)?.freshUntil)
      return { value: key, keep: { tags: ['catalog'], bytes: 1, freshUntil, refreshAt } }
    })

  async function refresh({ key }: { key: string }): Promise<void> {
    counts.refreshes += 1
    counts.running += 1
    counts.mostAtOnce = Math.max(counts.mostAtOnce, counts.running)
    await render(key)
    counts.running -= 1
  }

  async function warm(...keys: string[]): Promise<void> {
    for (const key of keys) void render(key)
    await vi.advanceTimersByTimeAsync(renderMs)
  }

  function isHit(key: string): boolean {
    const entry = store.get(key)
    if (entry) entry.usedAt = Date.now()
    return !!entry && entry.freshUntil > Date.now()
  }

  onTestFinished(keepRefreshing({ store, refresh, isBusy: () => isBusy }))
  return { store, counts, warm, isHit }
}

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

it('lets nobody wait for a page in use, though a render takes ten seconds', async () => {
  const site = startSite({ renderMs: 10_600 })
  await site.warm('/')
  for (let second = 0; second < 1000; second++) {
    expect(site.isHit('/')).toBe(true)
    await vi.advanceTimersByTimeAsync(1000)
  }
  expect(site.counts.refreshes).toBe(3)
})

it('never refreshes a page that was asked for once, and stops when visits do', async () => {
  const site = startSite()
  await site.warm('/once', '/twice')
  site.isHit('/twice')
  await vi.advanceTimersByTimeAsync(10 * LIFETIME_MS)
  expect(site.counts.refreshes).toBe(1)
})

it('keeps a list cached through 1,000 soft purges, with one refresh for dozens', async () => {
  const site = startSite()
  await site.warm('/list')
  for (let edit = 0; edit < 1000; edit++) {
    site.store.purgeSoftly(['catalog'])
    expect(site.isHit('/list')).toBe(true)
    await vi.advanceTimersByTimeAsync(40)
  }
  expect(site.counts.refreshes).toBeGreaterThan(10)
  expect(site.counts.refreshes).toBeLessThanOrEqual(20)
})

it.each([
  [false, 4],
  [true, 1],
])('with visitors waiting: %s, refreshes %i at once', async (isBusy, mostAtOnce) => {
  const site = startSite({ isBusy })
  const keys = Array.from({ length: 12 }, (_, index) => `/${index}`)
  await site.warm(...keys)
  for (const key of keys) site.isHit(key)
  await vi.advanceTimersByTimeAsync(LIFETIME_MS)
  expect(site.counts).toMatchObject({ refreshes: 12, mostAtOnce })
})

it('tries once before a date boundary, and serves nothing past it', async () => {
  const site = startSite({ boundary: Date.now() + 100_000 })
  await site.warm('/sale')
  for (let second = 0; second < 100; second++) {
    site.isHit('/sale')
    await vi.advanceTimersByTimeAsync(1000)
  }
  expect([site.counts.refreshes, site.isHit('/sale')]).toEqual([1, false])
})
