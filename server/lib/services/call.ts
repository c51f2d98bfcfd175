import { setTimeout as sleep } from 'node:timers/promises'
import { AccessDenied, ServiceError, VisitorRefused } from '../failures'
import { log } from '../log'
import { addTags, currentScope } from '../scope'
import type { Service } from '../settings-check'
import { breakers } from './breaker'
import type { Api } from './breaker'
import type { Entry } from '../cache/tagged-store'
import { lifetimeMs, stores } from '../cache/process-caches'

const TIMEOUT_MS = 4000
const RETRY_DELAY_MS = 150
const LONGEST_RETRY_DELAY_MS = 1000
/** Parsed JSON takes about this many bytes for each character of its text. */
const BYTES_PER_CHARACTER = 3

export interface ServiceCall<T> {
  service: Service
  /** The service's main one by default. */
  api?: Api
  /** Names the call in logs and timings. */
  name: string
  /** Given when the result is the same for everyone who sends this key, and so may be cached. */
  key?: string
  /** Shortens the lifetime of a result that no webhook purges. */
  lifetimeMs?: number
  timeoutMs?: number
  /** Whether sending it twice is harmless. */
  repeatable: boolean
  /** Rejects with a `ServiceError` when the service fails. */
  send: (signal: AbortSignal) => Promise<{ value: T; tags: string[] }>
}

async function sendWithRetry<T>(call: ServiceCall<T>): ReturnType<ServiceCall<T>['send']> {
  const api = call.api ?? call.service
  const breaker = breakers[api]
  // One request waits for a failing service once, not once for each call.
  if (currentScope().outcome.failing.has(api) || !breaker.allows())
    throw new ServiceError(call.service, 'not called, since it is failing', true)
  const signal = AbortSignal.timeout(call.timeoutMs ?? TIMEOUT_MS)
  const isTransient = (error: unknown): error is ServiceError =>
    error instanceof ServiceError && error.transient && !(error instanceof VisitorRefused)
  try {
    const answer = await call.send(signal).catch(async (error: unknown) => {
      if (
        !isTransient(error) ||
        !call.repeatable ||
        signal.aborted ||
        breaker.state === 'down' ||
        (error.retryAfterMs ?? 0) > LONGEST_RETRY_DELAY_MS
      )
        throw error
      await sleep(error.retryAfterMs ?? RETRY_DELAY_MS)
      return call.send(signal)
    })
    breaker.succeeded()
    return answer
  } catch (err) {
    if (isTransient(err)) breaker.failed()
    else if (err instanceof AccessDenied) breaker.denied()
    log.warn({ err, call: call.name }, 'A call to a service failed')
    throw err
  }
}

async function cached<T>(
  call: ServiceCall<T>,
  key: string,
): Promise<Omit<Entry<unknown>, 'bytes'>> {
  const { value, keep } = await stores().results.fill(key, async () => {
    const { value, tags } = await sendWithRetry(call)
    return {
      value,
      keep: {
        tags,
        bytes: JSON.stringify(value).length * BYTES_PER_CHARACTER,
        freshUntil: Date.now() + Math.min(lifetimeMs(), call.lifetimeMs ?? Infinity),
      },
    }
  })
  return { value, ...keep! }
}

/** Every call to a service passes here. Results are shared, so callers must not change them. */
export async function callService<T>(call: ServiceCall<T>): Promise<T> {
  const { outcome, timings, event } = currentScope()
  const key = call.key && `${call.service} ${call.key}`
  const known = key ? stores().results.get(key) : undefined
  const use = ({ value, tags, freshUntil }: Omit<Entry<unknown>, 'bytes'>): T => {
    addTags(tags)
    // A page must not outlive what it was made from.
    if (lifetimeMs()) outcome.expiresAt = Math.min(outcome.expiresAt, freshUntil)
    return value as T
  }
  if (known && known.freshUntil > Date.now()) return use(known)
  const startedAt = performance.now()
  try {
    return key ? use(await cached(call, key)) : (await sendWithRetry(call)).value
  } catch (error) {
    if (!(error instanceof ServiceError)) throw error
    if (error.transient && event) outcome.failing.add(call.api ?? call.service)
    if (!known) throw error
    outcome.stale = true
    return use({ ...known, freshUntil: Infinity })
  } finally {
    if (event)
      timings.push({ name: `${call.service}-${call.name}`, ms: performance.now() - startedAt })
  }
}
