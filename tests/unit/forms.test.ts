import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { planSeoAnalysis } from '#vetrina/cms/setup/seo-analysis'
import { answersIn, carryOver, mistakeIn } from '#vetrina/server/lib/forms/answers'
import { removeExpiredJobs } from '#vetrina/server/lib/jobs/expiry'
import { FileQueue } from '#vetrina/server/lib/jobs/file-queue'
import { JobRefused } from '#vetrina/server/lib/jobs/queue'
import type { JobQueue } from '#vetrina/server/lib/jobs/queue'
import { RedisQueue } from '#vetrina/server/lib/jobs/redis-queue'
import { closeRedis } from '#vetrina/server/lib/redis'
import type { Question } from '#vetrina/shared/forms'
import { temporaryFolder } from '../support/process'
import { hasRedis, startRedis } from '../support/redis'

const DAY_MS = 86_400_000

function question(more: Partial<Question>): Question {
  return { id: 'a', key: 'a', kind: 'text', label: 'A', ...more }
}

it.each<[Partial<Question>, string | undefined, string | undefined]>([
  [{}, undefined, undefined],
  [{ required: true }, undefined, 'required'],
  [{}, '🙂'.repeat(500), undefined],
  [{}, 'x'.repeat(501), 'tooLong'],
  [{ kind: 'email' }, 'ada@nowhere', 'email'],
  [{ kind: 'email' }, 'ada@bücher.example', undefined],
  [{ kind: 'choice', options: ['Red'] }, 'Blue', 'required'],
  [{ kind: 'tick_box' }, 'false', 'required'],
])('%j answered with %s has the mistake %s', (more, answer, kind) => {
  expect(mistakeIn(question(more), answer)?.kind).toBe(kind)
})

it('reads only text as an answer, and counts a line break once', () => {
  const fields = { 'answer-a': ' x\r\ny ', 'answer-b': ['z'], 'answer-c': ' ', 'page': '/' }
  expect(answersIn(fields)).toEqual({ a: 'x\ny' })
})

it('carries no tick over to new wording, and no choice to a list that lacks it', () => {
  const tick = question({ id: 't', key: 't', kind: 'tick_box', label: 'Answer me' })
  const choice = question({ kind: 'choice', options: ['Red'] })
  const now = [
    { ...tick, label: 'Send me offers' },
    { ...choice, options: ['Blue'] },
  ]
  expect(carryOver({ t: 'yes', a: 'Red' }, [tick, choice], now)).toEqual({
    answers: {},
    leftovers: [{ label: 'A', value: 'Red' }],
  })
})

const refuse = () => Promise.reject(new JobRefused('No.'))

async function expectExpiry(queue: JobQueue) {
  for (const name of ['post', 'other']) await queue.add({ lane: 'forms', name, data: null })
  queue.work(['forms'])
  onTestFinished(() => queue.close())
  const names = async () => (await queue.failed()).map(({ name }) => name).sort()
  await expect.poll(names, { timeout: 20_000 }).toEqual(['other', 'post'])

  const definitions = [{ name: 'post', keepFailedDays: 14 }, { name: 'other' }]
  await removeExpiredJobs(queue, definitions, Date.now() + 13 * DAY_MS)
  expect(await names()).toEqual(['other', 'post'])
  await removeExpiredJobs(queue, definitions, Date.now() + 15 * DAY_MS)
  expect(await names()).toEqual(['other'])
}

it('failed posts expire in files, and a damaged one is not quoted', async () => {
  const folder = temporaryFolder()
  const queue = new FileQueue(folder, refuse)
  await expectExpiry(queue)
  writeFileSync(join(folder, 'failed', '1.post.00.json'), 'ada@example.com')
  expect(JSON.stringify(await queue.failed())).not.toContain('ada@')
  await removeExpiredJobs(queue, [{ name: 'post', keepFailedDays: 14 }])
  expect(await queue.failed()).toHaveLength(1)
})

describe.skipIf(!hasRedis)('on Redis', () => {
  let server: Awaited<ReturnType<typeof startRedis>>
  beforeAll(async () => {
    server = await startRedis()
    vi.stubEnv('NUXT_REDIS_URL', server.url)
  })
  afterAll(async () => {
    await closeRedis()
    await server.stop()
  })

  it('failed posts expire', () => expectExpiry(new RedisQueue(refuse)))

  it('two processes store a repeated post once', async () => {
    const queues = [new RedisQueue(refuse), new RedisQueue(refuse)]
    const job = { lane: 'forms', name: 'post', data: null } as const
    await Promise.all(queues.map((queue) => queue.add(job, { once: { key: 'k', forMs: 60_000 } })))
    expect((await queues[0].counts()).waiting).toBe(1)
  })
})

it('set-up leaves an SEO analysis plugin that a team has pointed elsewhere', () => {
  const parameters = { htmlGeneratorUrl: 'https://own.example/x', autoApplyToFieldsWithApiKey: 'k' }
  const plugins = [{ package_name: 'datocms-plugin-seo-readability-analysis', parameters }]
  expect(planSeoAnalysis('https://shop.example', 'key', { plugins } as never)).toEqual([])
})
