import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { log } from '../log'
import { redis, redisKey } from '../redis'
import type { Lane } from './queue'

/** The lock of an instance that was killed lapses after this long. */
const LOCK_MS = 10_000
const POLL_MS = 100

/** Only the holder may change the lock's lifetime. A lifetime of 0 releases it. */
const SET_LIFETIME = `
  if redis.call('get', KEYS[1]) == ARGV[1] then
    return redis.call('pexpire', KEYS[1], ARGV[2])
  end`

/** Keeps a serverless host's instances out of each other's way. Without Redis nothing can. */
export async function withLaneLock(
  lane: Lane,
  waitMs: number,
  work: () => Promise<void>,
): Promise<void> {
  const client = await redis()
  if (!client) return work()

  const key = redisKey(`lane:${lane}`)
  const holder = randomUUID()
  const deadline = Date.now() + waitMs
  while (!(await client.set(key, holder, 'PX', LOCK_MS, 'NX'))) {
    if (Date.now() > deadline) throw new Error(`The lane "${lane}" is still busy.`)
    await sleep(POLL_MS)
  }

  const setLifetime = (ms: number): Promise<unknown> =>
    client
      .eval(SET_LIFETIME, 1, key, holder, ms)
      .catch((err: unknown) => log.warn({ err, lane }, 'A lane’s lock could not be changed'))
  const renewals = setInterval(setLifetime, LOCK_MS / 3, LOCK_MS)
  try {
    await work()
  } finally {
    clearInterval(renewals)
    await setLifetime(0)
  }
}
