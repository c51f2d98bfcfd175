import { log } from '../log'
import type { Scope } from '../scope'
import { settings } from '../settings'
import { cdn, cdnHeaders } from './cdn'
import { bytesOf, makePage } from './cached-response'
import type { Page } from './cached-response'
import { lastGoodElsewhere, shareLastGood } from './redis-sharing'
import type { Filled } from './tagged-store'
import { BRIEF_MS, lifetimeMs, stores } from './process-caches'

const KEPT_STATUSES = [200, 301, 302, 404]
const OWN_HEADERS = [
  'content-length',
  'content-encoding',
  'connection',
  'date',
  'etag',
  'x-powered-by',
]

/** The response was made for one visitor, so nobody else may get it. */
export class NotShareable extends Error {}

function kept(page: Page, tags: string[], freshUntil: number): Filled<Page> {
  return { value: page, keep: { tags, freshUntil, bytes: bytesOf(page) } }
}

async function lastGoodCopy(
  key: string,
  tags: string[],
  isBetter: (page: Page) => boolean,
): Promise<Filled<Page> | undefined> {
  const entry = stores().pages.get(key)
  const page = entry && isBetter(entry.value) ? entry.value : await lastGoodElsewhere(key)
  return (
    page &&
    kept(
      { ...page, sent: undefined, quality: 'stale' },
      [...new Set([...tags, ...(entry?.tags ?? [])])],
      Date.now() + Math.min(BRIEF_MS, lifetimeMs()),
    )
  )
}

async function toPage(
  key: string,
  response: Response,
  { outcome, tags: gathered }: Scope,
): Promise<Filled<Page>> {
  const { status } = response
  if (outcome.audience !== 'public' || response.headers.has('set-cookie')) throw new NotShareable()
  const tags = [...gathered]
  const isOutage =
    status === 503 || (status === 200 && outcome.degraded && outcome.failing.size > 0)
  const copy =
    isOutage &&
    (await lastGoodCopy(
      key,
      tags,
      (page) => status === 503 || (page.status === 200 && page.quality !== 'partial'),
    ))
  if (copy) return copy

  const isKept = KEPT_STATUSES.includes(status)
  const quality = outcome.degraded ? 'partial' : outcome.stale ? 'stale' : 'whole'
  const longest = quality === 'whole' ? settings().NUXT_CACHE_SECONDS * 1000 : BRIEF_MS
  const lifetime = Math.max(0, Math.min(longest, outcome.expiresAt - Date.now()))
  const headers = {
    ...Object.fromEntries([...response.headers].filter(([name]) => !OWN_HEADERS.includes(name))),
    // Browsers always ask again, so a purge reaches open tabs too.
    'cache-control': isKept ? 'public, max-age=0, must-revalidate' : 'no-store',
    ...(isKept && cdn() && cdnHeaders(tags, Math.floor(lifetime / 1000))),
  }
  const page = makePage(status, headers, Buffer.from(await response.arrayBuffer()), quality)
  if (!isKept) return { value: page }
  if (quality === 'whole')
    shareLastGood(key, page).catch((err: unknown) =>
      log.warn({ err }, 'A last good copy could not be shared'),
    )
  return kept(page, tags, Date.now() + Math.min(lifetime, lifetimeMs()))
}

/** Renders a page once for everyone who is waiting for it, and keeps it. `render` must run in `scope`. */
export async function fillPage(
  key: string,
  scope: Scope,
  render: () => Promise<Response>,
): Promise<Page> {
  return (await stores().pages.fill(key, async () => toPage(key, await render(), scope))).value
}
