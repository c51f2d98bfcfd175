import { setTimeout as sleep } from 'node:timers/promises'
import { isServerless } from '../hosting'
import { log } from '../log'
import { purgeCdn, PurgeThrottled } from './cdn'
import { announcePurge } from './redis-sharing'
import type { Purge } from './tagged-store'
import { purgeHere } from './process-caches'
import { CATALOG_TAG } from './tags'

/** Shopify publishes no bound on how far its API may lag behind a webhook. */
const REPEATS_MS = [2000, 8000, 30_000]

/** Drops what has these tags, wherever this deployment caches. It throws if one place failed. */
export async function purge(what: Purge): Promise<void> {
  if (what.length === 0) return
  purgeHere(what)
  if (isServerless()) await purgeCdn(what)
  else await announcePurge(what)
}

async function purgeUnlessThrottled(tags: string[]): Promise<void> {
  try {
    await purge(tags)
  } catch (err) {
    if (!(err instanceof PurgeThrottled)) throw err
    log.warn({ err }, "A purge was throttled, and is left to the cache's lifetime")
  }
}

/** Nothing runs after a serverless reply, so there the one repeat comes before it. */
async function purgeTwiceInline(tags: string[]): Promise<void> {
  // Every product shares the catalog's tag, so it soon meets the CDN's rate limit. It goes once,
  // in a call of its own, where that fails nothing else.
  const catalogTags = tags.filter((tag) => tag === CATALOG_TAG)
  const ownTags = tags.filter((tag) => tag !== CATALOG_TAG)
  await purge(ownTags)
  await sleep(REPEATS_MS[0])
  await Promise.all([purgeUnlessThrottled(ownTags), purgeUnlessThrottled(catalogTags)])
}

/** For a change that the service's API may not show yet. */
export async function purgeNowAndLater(tags: string[]): Promise<void> {
  if (tags.length === 0) return
  if (isServerless()) return purgeTwiceInline(tags)

  const repeat = (): Promise<void> =>
    purge(tags).catch((err: unknown) => log.warn({ err }, 'A repeated purge failed'))
  for (const delayMs of REPEATS_MS) setTimeout(repeat, delayMs).unref()
  await purge(tags)
}
