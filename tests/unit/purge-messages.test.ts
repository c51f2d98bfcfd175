import { Redis } from 'ioredis'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { BRIEF_MS, lifetimeMs, stores } from '#vetrina/server/lib/cache/process-caches'
import { followPurges } from '#vetrina/server/lib/cache/redis-sharing'
import { withdrawals } from '#vetrina/server/lib/cache/withdrawals'
import { closeRedis } from '#vetrina/server/lib/redis'
import { hasRedis, startRedis } from '../support/redis'

const SHOP = 'https://ours.myshopify.com'
const WITHDRAWN_AT = 1_000_000

describe.skipIf(!hasRedis)('a process on a Redis server that other sites use too', () => {
  let server: Awaited<ReturnType<typeof startRedis>>
  let other: Redis
  let stopFollowing: () => void

  const publish = (message: object) =>
    other.publish('vetrina:primary:purges:1', JSON.stringify({ from: 'other', ...message }))
  const isFresh = (key: string) => stores().results.get(key)?.freshUntil === Infinity

  beforeAll(async () => {
    server = await startRedis()
    const url = `${server.url}/2`
    vi.stubEnv('NUXT_REDIS_URL', url)
    vi.stubEnv('NUXT_SHOPIFY_DOMAIN', SHOP)
    other = new Redis(url)
    await other.zadd('vetrina:primary:withdrawals:1', WITHDRAWN_AT, 'Product/1')
    stopFollowing = await followPurges('build')
    await vi.waitUntil(() => lifetimeMs() > BRIEF_MS, { timeout: 20_000 })
  })
  afterAll(async () => {
    stopFollowing()
    other.disconnect()
    await closeRedis()
    await server.stop()
  })

  it("hears its own site's purges and the first release's, but no other site's", async () => {
    const keys = ['database', 'shop', 'ours', 'released']
    for (const key of keys) {
      const keep = { tags: [key], bytes: 1, freshUntil: Infinity }
      await stores().results.fill(key, async () => ({ value: key, keep }))
    }
    await publish({ site: `3 ${SHOP}`, purge: ['database'] })
    await publish({ site: '2 https://theirs.myshopify.com', purge: ['shop'] })
    await publish({ site: `2 ${SHOP}`, purge: ['ours'] })
    await publish({ purge: ['released'] })
    await expect.poll(() => keys.filter(isFresh)).toEqual(['database', 'shop'])
  })

  it('learns what was withdrawn before it started', () => {
    expect(withdrawals.forbids({ tags: ['Product/1'], loadedAt: WITHDRAWN_AT - 1 })).toBe(true)
  })
})
