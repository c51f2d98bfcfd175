import { AsyncLocalStorage } from 'node:async_hooks'
import { randomUUID } from 'node:crypto'
import type { DocumentNode } from 'graphql'
import type { H3Event } from 'h3'
import { markets } from '#vetrina-config'
import type { Market } from '#vetrina/shared/markets'

/** What everything done for one request shares. */
export interface Scope {
  requestId: string
  /** The outermost request, which holds the cookies. Absent in jobs and commands. */
  event?: H3Event
  /** Set while a response is rendered for the cache, without the visitor's headers. */
  isSharedRender?: boolean
  /** No visitor waits for this work, so its calls to services yield to those of visitors. */
  isBackground?: boolean
  /** Whether a visitor has since come to wait for this background work, which then stops yielding. */
  isAwaited?: () => boolean
  /**
   * Whether everyone who waited for this work has left. No more calls are then made for it. Without
   * it, a GET request that is not a shared render is abandoned once its connection has closed.
   */
  isAbandoned?: () => boolean
  /** Cached results that expire before this moment are read again, to refresh a page ahead. */
  renewBefore?: number
  market: Market
  /** Set when drafts are read. `timeTravels` means that the editor has chosen `now`. */
  draft?: { sessionEnd: number; timeTravels: boolean }
  /** What dated content is compared with. */
  now: Date
  /** The cache tags of everything read so far. */
  tags: Set<string>
  /** The Delivery API queries made so far; gathered only when the array is there. */
  contentQueries?: { document: DocumentNode; variables: Record<string, unknown> }[]
  /** The paths that have redirected so far, while a redirect's target is being tried. */
  redirectTrail?: string[]
  /** How long each call to a service took. */
  timings: { name: string; ms: number }[]
  outcome: Outcome
}

/** What the work so far says about keeping its result. */
export interface Outcome {
  /** Only `public` results may be cached, and `private` is final. */
  audience: 'unknown' | 'public' | 'private'
  /** The next date boundary, or the end of a result's lifetime, in milliseconds since the epoch. */
  expiresAt: number
  /** The next date boundary alone. */
  changesAt?: number
  /** The only parameters of the query that the page reads, where it has said so. */
  queryParams?: string[]
  /** An optional part was lost to a failure. */
  degraded: boolean
  /** A last good copy stood in for an answer. */
  stale: boolean
  /** The services that have failed this request. */
  failing: Set<string>
  /** Shopify or DatoCMS is among them. */
  outage: boolean
  /** The services that are up, but whose limiter had no turn for this request. */
  overloaded: Set<string>
  /** A service turned this visitor away, so the result is not what another would get. */
  visitorRefused?: boolean
}

// The page renderer and the API routes may each bundle this file, and must still share one store.
const STORE = Symbol.for('vetrina.scope')
const globals = globalThis as { [STORE]?: AsyncLocalStorage<Scope> }
globals[STORE] ??= new AsyncLocalStorage<Scope>()
const storage = globals[STORE]

export function createScope(given: Partial<Scope> = {}): Scope {
  return {
    requestId: randomUUID(),
    market: markets[0]!,
    timings: [],
    now: new Date(),
    tags: new Set(),
    outcome: {
      audience: 'unknown',
      expiresAt: Infinity,
      degraded: false,
      stale: false,
      failing: new Set(),
      outage: false,
      overloaded: new Set(),
    },
    ...given,
  }
}

export function runInScope<T>(scope: Scope, work: () => T): T {
  return storage.run(scope, work)
}

export function openScope(): Scope | undefined {
  return storage.getStore()
}

export function currentScope(): Scope {
  const scope = storage.getStore()
  if (!scope)
    throw new Error(
      'No scope is open. Outside a request, wrap the work in runInScope(createScope(), …).',
    )
  return scope
}

/** Reads another market's data for this request; tags and outcome still gather here. */
export function inMarket<T>(market: Market, work: () => T): T {
  return runInScope({ ...currentScope(), market }, work)
}

export function addTags(tags: Iterable<string>): void {
  const gathered = currentScope().tags
  for (const tag of tags) gathered.add(tag)
}

/** The result changes by itself at this moment, so no cache may keep it longer. */
export function changesAt(moment: Date): void {
  const { outcome, now } = currentScope()
  if (moment <= now) return
  outcome.expiresAt = Math.min(outcome.expiresAt, moment.getTime())
  outcome.changesAt = Math.min(outcome.changesAt ?? Infinity, moment.getTime())
}

/** The page reads no other parameters of its query, so a CDN may ignore the rest. */
export function readsOnlyParams(names: string[]): void {
  currentScope().outcome.queryParams = names
}

/** The result is the same for everyone. */
export function allowSharing(): void {
  const { outcome } = currentScope()
  if (outcome.audience === 'unknown') outcome.audience = 'public'
}

/** The result is for this visitor alone. */
export function keepPrivate(): void {
  currentScope().outcome.audience = 'private'
}
