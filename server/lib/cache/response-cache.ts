import { isServerless } from '../hosting'
import { log } from '../log'
import type { Outcome, Scope } from '../scope'
import { settings } from '../settings'
import { bytesOf, compressResponse } from './cached-response'
import type { CachedResponse } from './cached-response'
import { cdnHeaders } from './cdn'
import { BRIEF_MS, lifetimeMs, stores } from './process-caches'
import { lastGoodElsewhere, shareLastGood } from './redis-sharing'
import type { Filled } from './tagged-store'

const CACHED_STATUSES = [200, 301, 302, 404]
/** These describe one transfer, and are worked out again for each. */
const DROPPED_HEADERS = [
  'content-length',
  'content-encoding',
  'connection',
  'date',
  'etag',
  'x-powered-by',
]

/** Nobody else may get the response, so the request must be answered on its own. */
export class NotShareable extends Error {
  /** `isPrivate` is false for a response that says nothing either way, such as a static file. */
  constructor(readonly isPrivate: boolean) {
    super('The response cannot be shared')
  }
}

function toKeep(
  response: CachedResponse,
  tags: string[],
  keepForMs: number,
): Filled<CachedResponse> {
  const freshUntil = Date.now() + Math.min(keepForMs, lifetimeMs())
  return { value: response, keep: { tags, freshUntil, bytes: bytesOf(response) } }
}

function qualityOf(outcome: Outcome): CachedResponse['quality'] {
  if (outcome.degraded) return 'partial'
  if (outcome.stale) return 'stale'
  return 'whole'
}

function isHurtByOutage(status: number, outcome: Outcome): boolean {
  return status === 503 || (status === 200 && outcome.degraded && outcome.outage)
}

/** Anything beats a 503, but only a complete page beats one that has lost a part. */
function isBetterThan(failedStatus: number, copy: CachedResponse): boolean {
  return failedStatus === 503 || (copy.status === 200 && copy.quality !== 'partial')
}

async function lastGoodCopy(
  key: string,
  failedStatus: number,
  tags: string[],
): Promise<Filled<CachedResponse> | undefined> {
  const entry = stores().pages.get(key)
  const hasLocalCopy = entry && isBetterThan(failedStatus, entry.value)
  const copy = hasLocalCopy ? entry.value : await lastGoodElsewhere(key)
  if (!copy) return undefined

  const allTags = new Set([...tags, ...(entry?.tags ?? [])])
  return toKeep({ ...copy, sentHeaders: undefined, quality: 'stale' }, [...allTags], BRIEF_MS)
}

function lifetimeOf(outcome: Outcome): number {
  const longestMs = qualityOf(outcome) === 'whole' ? settings().NUXT_CACHE_SECONDS * 1000 : BRIEF_MS
  return Math.max(0, Math.min(longestMs, outcome.expiresAt - Date.now()))
}

function headersOf(rendered: Response, tags: string[], keepForMs: number): Record<string, string> {
  const headers = Object.fromEntries(
    [...rendered.headers].filter(([name]) => !DROPPED_HEADERS.includes(name)),
  )
  if (!CACHED_STATUSES.includes(rendered.status)) return { ...headers, 'cache-control': 'no-store' }

  // Browsers always ask again, so a purge reaches open tabs too.
  headers['cache-control'] = 'public, max-age=0, must-revalidate'
  if (!isServerless()) return headers
  return { ...headers, ...cdnHeaders(tags, Math.floor(keepForMs / 1000)) }
}

async function toCached(
  key: string,
  rendered: Response,
  scope: Scope,
): Promise<Filled<CachedResponse>> {
  const { status } = rendered
  const { outcome } = scope
  const isPrivate = outcome.audience === 'private' || rendered.headers.has('set-cookie')
  if (isPrivate || outcome.audience !== 'public') throw new NotShareable(isPrivate)

  const tags = [...scope.tags]
  if (isHurtByOutage(status, outcome)) {
    const copy = await lastGoodCopy(key, status, tags)
    if (copy) return copy
  }

  const keepForMs = lifetimeOf(outcome)
  const headers = headersOf(rendered, tags, keepForMs)
  const body = Buffer.from(await rendered.arrayBuffer())
  const response = compressResponse(status, headers, body, qualityOf(outcome))
  if (!CACHED_STATUSES.includes(status)) return { value: response }

  if (response.quality === 'whole') {
    shareLastGood(key, response).catch((err: unknown) =>
      log.warn({ err }, 'A last good copy could not be shared'),
    )
  }
  return toKeep(response, tags, keepForMs)
}

export function freshResponse(key: string): CachedResponse | undefined {
  const entry = stores().pages.get(key)
  return entry && entry.freshUntil > Date.now() ? entry.value : undefined
}

/** Renders once for everyone who is waiting, and keeps the result. `render` must run in `scope`. */
export async function renderShared(
  key: string,
  scope: Scope,
  render: () => Promise<Response>,
): Promise<CachedResponse> {
  const { value } = await stores().pages.fill(key, async () => toCached(key, await render(), scope))
  return value
}
