import { log } from '../log'
import { purgeCdn, PurgeThrottled } from './cdn'
import { claim } from './redis-sharing'

/** Netlify purges a tag at most twice in five seconds. */
const INTERVAL_MS = 2600
/** Gives the service's API a moment to show the change. */
const SHORTEST_WAIT_MS = 400

interface Batch {
  tags: Set<string>
  sent: Promise<void>
}

/** By the moment at which each is sent. */
const batches = new Map<number, Batch>()

export function waitFor(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms))
}

/** A refusal means that the tag has only just been purged. */
export async function purgeUnlessThrottled(cdnTags: string[]): Promise<void> {
  try {
    await purgeCdn(cdnTags)
  } catch (err) {
    if (!(err instanceof PurgeThrottled)) throw err
    log.warn({ err }, "A purge was throttled, and is left to the cache's lifetime")
  }
}

async function sendAt(moment: number, tags: Set<string>): Promise<void> {
  await waitFor(moment - Date.now())
  batches.delete(moment)

  const claimed: string[] = []
  for (const tag of tags) {
    if (await claim(`purge:${moment}:${tag}`, 2 * INTERVAL_MS)) claimed.push(tag)
  }
  await purgeUnlessThrottled(claimed)
}

/**
 * Purges tags that many webhooks share, once for all that arrive in one interval. The intervals
 * follow the clock, so that instances agree on them, and with Redis only one instance sends.
 */
export async function purgePaced(cdnTags: string[]): Promise<void> {
  if (cdnTags.length === 0) return
  const moment = Math.ceil((Date.now() + SHORTEST_WAIT_MS) / INTERVAL_MS) * INTERVAL_MS
  let batch = batches.get(moment)
  if (!batch) {
    const tags = new Set<string>()
    batch = { tags, sent: sendAt(moment, tags) }
    batches.set(moment, batch)
  }
  for (const tag of cdnTags) batch.tags.add(tag)
  await batch.sent
}
