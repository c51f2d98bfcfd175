import { afterAll, beforeAll, expect, it, vi } from 'vitest'
import { Limiter } from '#vetrina/server/lib/limiter'
import type { Demand, NoTurn } from '#vetrina/server/lib/limiter'
import { limiterOf } from '#vetrina/server/lib/services/limits'

const visitor: Demand = { isBackground: () => false, isAbandoned: () => false }
const background: Demand = { ...visitor, isBackground: () => true }

beforeAll(() => void vi.useFakeTimers())
afterAll(() => void vi.useRealTimers())

/** Asks for a turn, and keeps it. */
function ask(limiter: Limiter, demand: Demand) {
  const turn = { state: 'waiting', release: (): void => {} }
  limiter.acquire(demand).then(
    (release) => Object.assign(turn, { state: 'running', release }),
    ({ reason }: NoTurn) => Object.assign(turn, { state: reason }),
  )
  return turn
}

function mostWithin(moments: number[], ms: number): number {
  const counts = moments.map((from) => moments.filter((at) => at >= from && at <= from + ms).length)
  return Math.max(...counts)
}

it.each([
  { api: 'datocms', spanMs: 1000, published: 40 },
  { api: 'datocms', spanMs: 60_000, published: 1000 },
  { api: 'datocms-management', spanMs: 3000, published: 60 },
])('$api gets most of $published calls in $spanMs ms, and never all', async (limit) => {
  const { api, spanMs, published } = limit
  const limiter = limiterOf(api)
  const starts: number[] = []
  let mostAtOnce = 0
  for (let second = 0; second < 65; second++) {
    for (let call = 0; call < 60; call++) {
      limiter.acquire(visitor).then(
        (release) => {
          starts.push(Date.now())
          mostAtOnce = Math.max(mostAtOnce, limiter.running)
          setTimeout(release, 50)
        },
        () => {},
      )
    }
    await vi.advanceTimersByTimeAsync(1000)
  }
  await vi.runAllTimersAsync()
  expect(mostWithin(starts, spanMs)).toBeLessThan(published)
  expect(mostWithin(starts, spanMs)).toBeGreaterThan(published * 0.8)
  expect(mostAtOnce).toBeLessThan(40)
})

it('keeps turns free for visitors, and lets them go first', async () => {
  const limiter = new Limiter({ atOnce: 10, waitMs: 4000 })
  const jobs = Array.from({ length: 10 }, () => ask(limiter, background))
  const visits = Array.from({ length: 4 }, () => ask(limiter, visitor))
  await vi.advanceTimersByTimeAsync(0)
  expect(jobs.filter(({ state }) => state === 'running')).toHaveLength(7)
  expect(visits.map(({ state }) => state)).toEqual(['running', 'running', 'running', 'waiting'])

  jobs[0].release()
  await vi.advanceTimersByTimeAsync(0)
  expect([visits[3].state, jobs[7].state]).toEqual(['running', 'waiting'])
})

it('bounds the wait and the queue', async () => {
  const limiter = new Limiter({ atOnce: 1, waitMs: 4000 })
  const visits = Array.from({ length: 502 }, () => ask(limiter, visitor))
  const job = ask(limiter, background)
  await vi.advanceTimersByTimeAsync(3900)
  expect([visits[1].state, visits[501].state]).toEqual(['waiting', 'queue_full'])
  await vi.advanceTimersByTimeAsync(200)
  expect([visits[1].state, job.state]).toEqual(['wait_too_long', 'waiting'])
  await vi.advanceTimersByTimeAsync(60_000)
  expect([job.state, limiter.waiting]).toEqual(['wait_too_long', 0])
})

it('drops a waiter that has left, and promotes one that a visitor has joined', async () => {
  const limiter = new Limiter({ atOnce: 4, waitMs: 4000 })
  for (let job = 0; job < 3; job++) ask(limiter, background)
  let hasChanged = false
  const leaving = ask(limiter, { ...background, isAbandoned: () => hasChanged })
  const joined = ask(limiter, { ...visitor, isBackground: () => !hasChanged })
  hasChanged = true
  await vi.advanceTimersByTimeAsync(50)
  expect([leaving.state, joined.state]).toEqual(['abandoned', 'running'])
})
