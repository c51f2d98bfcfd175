import { setTimeout as sleep } from 'node:timers/promises'
import { lifetimeMs, stores } from '../cache/process-caches'
import type { TaggedStore } from '../cache/tagged-store'
import { holdsWithdrawn } from '../cache/withdrawals'
import { AccessDenied, Gone, ServiceError, VisitorRefused } from '../failures'
import { log } from '../log'
import { addTags, currentScope } from '../scope'
import { settings } from '../settings'
import { isBuiltInService } from '../settings-check'
import { breakerOf } from './breaker'

const TIMEOUT_MS = 4000
const RETRY_DELAY_MS = 150
const LONGEST_RETRY_DELAY_MS = 1000
/** Parsed JSON takes about this many bytes for each character of its text. */
const BYTES_PER_CHARACTER = 3

interface Answer<T> {
  value: T
  tags: string[]
  /** Takes the place of the call's own, for an answer that is likely to change soon. */
  lifetimeMs?: number
}

interface CachedAnswer extends Answer<unknown> {
  freshUntil: number
}

export interface ServiceCall<T> {
  service: string
  /** An API with a host and limits of its own, which gets its own breaker. */
  api?: string
  /** Names the call in logs and timings. */
  name: string
  /** Given when the result is the same for everyone who sends this key, and so may be cached. */
  key?: string
  /** Shortens the lifetime of a result that no webhook purges. */
  lifetimeMs?: number
  /**
   * The result outlives `NUXT_CACHE_SECONDS`, for a caller that notices lost webhooks by itself.
   * It has no effect where purges may be missed: on a serverless host, or while Redis is away.
   */
  keepUntilPurged?: boolean
  timeoutMs?: number
  /** Whether sending it twice is harmless. */
  repeatable: boolean
  /** Rejects with a `ServiceError` when the service fails. */
  send: (signal: AbortSignal) => Promise<Answer<T>>
}

function apiOf(call: ServiceCall<unknown>): string {
  return call.api ?? call.service
}

/** Whether the service as a whole is in trouble, as opposed to refusing this call. */
function isOutage(error: unknown): error is ServiceError {
  return error instanceof ServiceError && error.transient && !(error instanceof VisitorRefused)
}

async function sendWithRetry<T>(call: ServiceCall<T>): Promise<Answer<T>> {
  // Both attempts share one timeout.
  const signal = AbortSignal.timeout(call.timeoutMs ?? TIMEOUT_MS)
  try {
    return await call.send(signal)
  } catch (error) {
    if (!isOutage(error) || !call.repeatable || signal.aborted) throw error
    if (breakerOf(apiOf(call)).state === 'down') throw error
    const delayMs = error.retryAfterMs ?? RETRY_DELAY_MS
    if (delayMs > LONGEST_RETRY_DELAY_MS) throw error
    await sleep(delayMs)
    return call.send(signal)
  }
}

async function sendThroughBreaker<T>(call: ServiceCall<T>): Promise<Answer<T>> {
  const breaker = breakerOf(apiOf(call))
  // One request waits for a failing service once, not once for each call.
  const hasFailedThisRequest = currentScope().outcome.failing.has(apiOf(call))
  if (hasFailedThisRequest || !breaker.allows()) {
    throw new ServiceError(call.service, 'not called, since it is failing', true)
  }
  try {
    const answer = await sendWithRetry(call)
    breaker.succeeded()
    return answer
  } catch (err) {
    if (isOutage(err)) breaker.failed()
    if (err instanceof AccessDenied) breaker.denied()
    if (err instanceof Gone) breaker.succeeded()
    log.warn({ err, call: call.name }, 'A call to a service failed')
    throw err
  }
}

function storeOf(call: ServiceCall<unknown>): TaggedStore<unknown> {
  return call.keepUntilPurged ? stores().kept : stores().results
}

function longestLifetimeMs(call: ServiceCall<unknown>): number {
  const trustedMs = lifetimeMs()
  const hearsPurges = trustedMs > 0 && trustedMs === settings().NUXT_CACHE_SECONDS * 1000
  return call.keepUntilPurged && hearsPurges ? Infinity : trustedMs
}

async function sendAndCache<T>(call: ServiceCall<T>, key: string): Promise<CachedAnswer> {
  const { value, keep } = await storeOf(call).fill(key, async () => {
    const answer = await sendThroughBreaker(call)
    const { value, tags } = answer
    const bytes = JSON.stringify(value ?? null).length * BYTES_PER_CHARACTER
    const ownLifetimeMs = answer.lifetimeMs ?? call.lifetimeMs ?? Infinity
    const freshUntil = Date.now() + Math.min(longestLifetimeMs(call), ownLifetimeMs)
    return { value, keep: { tags, bytes, freshUntil } }
  })
  return { value, tags: keep?.tags ?? [], freshUntil: keep?.freshUntil ?? 0 }
}

/** A page takes on the tags of what it was made from, and must not outlive it. */
function useInScope<T>({ value, tags, freshUntil }: CachedAnswer): T {
  const { outcome } = currentScope()
  addTags(tags)
  if (lifetimeMs() > 0) outcome.expiresAt = Math.min(outcome.expiresAt, freshUntil)
  return value as T
}

function noteFailure(call: ServiceCall<unknown>, error: ServiceError): void {
  const { outcome, event, isSharedRender } = currentScope()
  // A job or a command may run for long, and keeps trying.
  if (!error.transient || !(event || isSharedRender)) return
  outcome.failing.add(apiOf(call))
  if (isBuiltInService(call.service)) outcome.outage = true
}

/** Every call to a service passes here. Results are shared, so callers must not change them. */
export async function callService<T>(call: ServiceCall<T>): Promise<T> {
  const { outcome, timings, event, renewBefore = 0 } = currentScope()
  const key = call.key && `${call.service} ${call.key}`
  const cached = key ? storeOf(call).get(key) : undefined
  if (cached && cached.freshUntil > Math.max(Date.now(), renewBefore)) return useInScope(cached)

  const startedAt = performance.now()
  try {
    if (key) return useInScope(await sendAndCache(call, key))
    const { value } = await sendThroughBreaker(call)
    return value
  } catch (error) {
    if (!(error instanceof ServiceError)) throw error
    noteFailure(call, error)
    if (key && error instanceof Gone) storeOf(call).delete(key)
    if (!cached || error instanceof Gone || holdsWithdrawn(cached)) throw error
    outcome.stale = true
    return useInScope({ ...cached, freshUntil: Infinity })
  } finally {
    const ms = performance.now() - startedAt
    if (event) timings.push({ name: `${call.service}-${call.name}`, ms })
  }
}
