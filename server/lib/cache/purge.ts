import { setTimeout as sleep } from 'node:timers/promises'
import { log } from '../log'
import { cdn, purgeCdn, PurgeThrottled } from './cdn'
import { announcePurge } from './redis-sharing'
import type { Purge } from './tagged-store'
import { purgeHere } from './process-caches'
import { CATALOG_TAG } from './tags'

/** Shopify publishes no bound on how far its API may lag behind a webhook. */
const REPEATS_MS = [2000, 8000, 30_000]

/** Drops what has these tags, wherever this deployment caches. It throws if somewhere could not be told. */
export async function purge(what: Purge): Promise<void> {
  if (!what.length) return
  purgeHere(what)
  await (cdn() ? purgeCdn(what) : announcePurge(what))
}

/** Nothing runs after a serverless reply, so there the one repeat comes before it. */
async function purgeTwiceInline(tags: string[]): Promise<void> {
  const own = tags.filter((tag) => tag !== CATALOG_TAG)
  await purge(own)
  await sleep(REPEATS_MS[0])
  // Every product shares the catalog's tag. It goes once and alone, so that its rate limit fails nothing else.
  await Promise.all(
    [own, tags.filter((tag) => tag === CATALOG_TAG)].map((late) =>
      purge(late).catch((err: unknown) => {
        if (!(err instanceof PurgeThrottled)) throw err
        log.warn({ err }, "A purge was throttled, and is left to the cache's lifetime")
      }),
    ),
  )
}

/** For a change that the service's API may not show yet. */
export async function purgeNowAndLater(tags: string[]): Promise<void> {
  if (!tags.length) return
  if (cdn()) return purgeTwiceInline(tags)
  REPEATS_MS.forEach((delay) =>
    setTimeout(
      () => purge(tags).catch((err: unknown) => log.warn({ err }, 'A repeated purge failed')),
      delay,
    ).unref(),
  )
  await purge(tags)
}
