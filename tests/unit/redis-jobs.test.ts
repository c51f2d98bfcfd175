import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { inlineQueue } from '#vetrina/server/lib/jobs/inline-queue'
import { jobMemory } from '#vetrina/server/lib/jobs/memory'
import type { Job } from '#vetrina/server/lib/jobs/queue'
import { RedisQueue } from '#vetrina/server/lib/jobs/redis-queue'
import { recentProblems } from '#vetrina/server/lib/problems'
import { checkRedisIsOurs, closeRedis, requiredRedis } from '#vetrina/server/lib/redis'
import { hasRedis, startRedis } from '../support/redis'

const job: Job = { lane: 'site', name: 'work', data: null }

/** A job that takes many round trips to Redis, and notes how many of its kind run at once. */
function overlapCounter() {
  const counts = { running: 0, most: 0, done: 0 }
  async function run(): Promise<void> {
    counts.running += 1
    counts.most = Math.max(counts.most, counts.running)
    const client = await requiredRedis()
    for (let trip = 0; trip < 100; trip++) await client.ping()
    counts.running -= 1
    counts.done += 1
  }
  return { counts, run }
}

describe.skipIf(!hasRedis)('jobs on Redis', () => {
  let server: Awaited<ReturnType<typeof startRedis>>
  beforeAll(async () => {
    server = await startRedis()
    vi.stubEnv('NUXT_REDIS_URL', server.url)
    vi.stubEnv('NUXT_SHOPIFY_DOMAIN', 'ours.myshopify.com')
  })
  afterAll(async () => {
    await closeRedis()
    await server.stop()
  })

  it('run one at a time after Redis has lost everything', async () => {
    const { counts, run } = overlapCounter()
    const [first, second] = [new RedisQueue(run), new RedisQueue(run)]
    await first.add(job)
    await (await requiredRedis()).flushall()
    for (let added = 0; added < 6; added++) await first.add(job)
    for (const queue of [first, second]) {
      queue.work(['site'])
      onTestFinished(() => queue.close())
    }
    await expect.poll(() => counts.done).toBe(6)
    expect(counts.most).toBe(1)
  })

  it('stop while Redis hangs', async () => {
    const { counts, run } = overlapCounter()
    const queue = new RedisQueue(run)
    queue.work(['content'])
    await queue.add({ ...job, lane: 'content' })
    await expect.poll(() => counts.done).toBe(1)
    server.child.kill('SIGSTOP')
    onTestFinished(() => void server.child.kill('SIGCONT'))
    await expect(queue.close()).resolves.toBeUndefined()
  })

  it("run in turn across a serverless host's instances", async () => {
    const { counts, run } = overlapCounter()
    await Promise.all([inlineQueue(run).add(job), inlineQueue(run).add(job)])
    expect(counts).toMatchObject({ most: 1, done: 2 })
  })

  it('remember what the first release stored, and can forget it', async () => {
    const client = await requiredRedis()
    await client.hset('vetrina:primary:memory', 'paths-us', '{"version":1,"value":{"a":"/a"}}')
    const entries = []
    for await (const entry of jobMemory().entries()) entries.push(entry)
    expect(entries).toEqual([{ key: 'paths-us', value: { a: '/a' } }])
    await jobMemory().delete('paths-us')
    expect(await jobMemory().get('paths-us')).toBeUndefined()
  })

  it('report another shop that uses the same keys', async () => {
    await checkRedisIsOurs()
    await checkRedisIsOurs()
    expect(recentProblems()).toEqual([])
    await (await requiredRedis()).set('vetrina:primary:shop', 'theirs.myshopify.com')
    await checkRedisIsOurs()
    expect(recentProblems()).toEqual(['redis_shared'])
  })
})
