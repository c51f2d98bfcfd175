import { AsyncLocalStorage } from 'node:async_hooks'
import { Limiter } from '../limiter'
import { withLaneLock } from './lane-lock'
import type { Job, JobQueue, Lane, RunJob } from './queue'

/** A job that waits longer for its lane fails its request, and the sender tries again. */
const WAIT_MS = 20_000

/** A visitor waits for each of these, and none depends on another. */
const UNORDERED_LANE: Lane = 'forms'

const REQUEST_WAITS = { isBackground: () => false, isAbandoned: () => false }

/**
 * For serverless hosts, where nothing runs after the reply. The job is done first, and its failure
 * fails the request, so that a webhook's sender tries again.
 */
export function inlineQueue(run: RunJob): JobQueue {
  const limiters = new Map<Lane, Limiter>()
  const heldLanes = new AsyncLocalStorage<Lane[]>()

  async function runInTurn(job: Job): Promise<void> {
    const { lane } = job
    if (lane === UNORDERED_LANE) return run(job)
    const held = heldLanes.getStore() ?? []
    // A job that enqueues another on its own lane would wait for itself.
    if (held.includes(lane)) return run(job)

    const limiter = limiters.get(lane) ?? new Limiter({ atOnce: 1, waitMs: WAIT_MS })
    limiters.set(lane, limiter)
    const release = await limiter.acquire(REQUEST_WAITS)
    try {
      await withLaneLock(lane, WAIT_MS, () => heldLanes.run([...held, lane], run, job))
    } finally {
      release()
    }
  }

  return {
    add: runInTurn,
    work: () => {},
    close: async () => {},
    counts: async () => ({ waiting: 0, failed: 0 }),
    failed: async () => [],
    retry: runInTurn,
    discard: async () => {},
  }
}
