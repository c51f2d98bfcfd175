import { isServerless } from '../hosting'
import { log } from '../log'
import { ownCdnTags, purgeCdn, sharedCdnTags } from './cdn'
import { purgePaced, purgeUnlessThrottled, waitFor } from './cdn-pacing'
import { saveWithdrawals } from './last-good'
import { invalidateHere } from './process-caches'
import type { Invalidation } from './process-caches'
import { announce, shareWithdrawals } from './redis-sharing'
import type { Purge } from './tagged-store'
import { CATALOG_TAG } from './tags'
import type { Withdrawal } from './withdrawals'

/** Shopify publishes no bound on how far its API may lag behind a webhook. */
const REPEATS_MS = [2000, 8000, 30_000] as const

async function invalidate(invalidation: Invalidation): Promise<void> {
  invalidateHere(invalidation)
  if (!isServerless()) return announce(invalidation)

  const { purge: what, soft = [] } = invalidation
  await Promise.all([purgeCdn(ownCdnTags(what)), purgePaced(sharedCdnTags(what, soft))])
}

/** Drops what has these tags, wherever this deployment caches. It throws if one place failed. */
export async function purge(what: Purge): Promise<void> {
  if (what.length > 0) await invalidate({ purge: what })
}

/** Keeps every earlier copy with these tags from standing in, also after a restart. */
export async function withdraw(tags: readonly string[]): Promise<void> {
  if (tags.length === 0) return
  const withdrawn = tags.map((tag): Withdrawal => [tag, Date.now()])
  const invalidation = { purge: tags, withdrawn }
  invalidateHere(invalidation)
  await Promise.all([saveWithdrawals(), shareWithdrawals(withdrawn), announce(invalidation)])
}

/** Nothing runs after a serverless reply, so there the one repeat comes before it. */
async function repeatInline(tags: string[]): Promise<void> {
  await waitFor(REPEATS_MS[0])
  await purgeUnlessThrottled(ownCdnTags(tags))
}

/** The repeats are soft, since they seldom find anything new. */
function repeatLater(tags: string[]): void {
  const repeat = (): Promise<void> =>
    invalidate({ purge: [], soft: tags }).catch((err: unknown) =>
      log.warn({ err }, 'A repeated purge failed'),
    )
  for (const delayMs of REPEATS_MS) setTimeout(repeat, delayMs).unref()
}

/**
 * For a change that Shopify's API may not show yet. The catalog's tag is purged softly, since the
 * lists that carry it do not show the changed thing, and have seldom gained it.
 */
export async function purgeNowAndLater(tags: string[]): Promise<void> {
  if (tags.length === 0) return
  const soft = tags.filter((tag) => tag === CATALOG_TAG)
  const ownTags = tags.filter((tag) => tag !== CATALOG_TAG)

  const work = [invalidate({ purge: ownTags, soft })]
  if (isServerless()) work.push(repeatInline(ownTags))
  else repeatLater(tags)
  await Promise.all(work)
}
