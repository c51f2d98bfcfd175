import { isServerless } from '../hosting'
import { settings } from '../settings'
import type { CachedResponse } from './cached-response'
import { TaggedStore } from './tagged-store'
import type { Purge } from './tagged-store'
import { withdrawals } from './withdrawals'
import type { Withdrawal } from './withdrawals'

/** For what was made during a failure, or while purges may be missed. */
export const BRIEF_MS = 2000

interface Stores {
  /** The services' answers. */
  results: TaggedStore<unknown>
  /** The answers that are kept until purged. They are apart, so that no crawl evicts them. */
  kept: TaggedStore<unknown>
  /** Finished responses. */
  pages: TaggedStore<CachedResponse>
}

let opened: Stores | undefined
let isCutOff = false
const purgeListeners = new Set<(purge: Purge) => void>()

export function stores(): Stores {
  const half = (settings().NUXT_CACHE_MEGABYTES * 1024 * 1024) / 2
  opened ??= {
    results: new TaggedStore(half / 2),
    kept: new TaggedStore(half / 2),
    pages: new TaggedStore(half),
  }
  return opened
}

export function purgeHere(purge: Purge): void {
  stores().results.purge(purge)
  stores().kept.purge(purge)
  stores().pages.purge(purge)
  for (const listener of [...purgeListeners]) listener(purge)
}

/** All that one event asks of the caches. Processes send it to each other as it is. */
export interface Invalidation {
  purge: Purge
  /** Pages with these tags are refreshed in the background, and served until then. */
  soft?: readonly string[]
  withdrawn?: readonly Withdrawal[]
}

export function invalidateHere({ purge, soft = [], withdrawn = [] }: Invalidation): void {
  withdrawals.add(withdrawn)
  if (purge.length > 0) purgeHere(purge)
  // The results go at once, so that whichever render comes next is up to date.
  stores().results.purge(soft)
  stores().kept.purge(soft)
  stores().pages.purgeSoftly(soft)
}

/** Tells the listener of each purge in this process, until what it returns is called. */
export function onPurge(listener: (purge: Purge) => void): () => void {
  purgeListeners.add(listener)
  return () => purgeListeners.delete(listener)
}

/** Losing the other processes and finding them again both mean that purges may have been missed. */
export function setCutOff(cutOff: boolean): void {
  if (cutOff !== isCutOff) purgeHere('all')
  isCutOff = cutOff
}

/** How long this process may trust what it has just read. */
export function lifetimeMs(): number {
  // No purge reaches a serverless instance.
  if (isServerless()) return 0
  const configuredMs = settings().NUXT_CACHE_SECONDS * 1000
  return isCutOff ? Math.min(configuredMs, BRIEF_MS) : configuredMs
}
