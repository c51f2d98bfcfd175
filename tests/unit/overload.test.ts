import type { H3Event } from 'h3'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import type { CachedResponse } from '#vetrina/server/lib/cache/cached-response'
import { purgeHere, stores } from '#vetrina/server/lib/cache/process-caches'
import { expiredResponse, renderShared } from '#vetrina/server/lib/cache/response-cache'
import { optional } from '#vetrina/server/lib/failures'
import { NoTurn } from '#vetrina/server/lib/limiter'
import { allowSharing, createScope, runInScope } from '#vetrina/server/lib/scope'
import { breakerOf } from '#vetrina/server/lib/services/breaker'
import { callService } from '#vetrina/server/lib/services/call'
import { limiterOf } from '#vetrina/server/lib/services/limits'

const LIFETIME_MS = 300_000

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  breakerOf('shopify').succeeded()
})

function read(key: string): Promise<string> {
  const send = async () => ({ value: 'The price', tags: [key] })
  return callService({ service: 'shopify', name: 'Read', key, repeatable: true, send })
}

function visit(key: string, view = () => read(key)): Promise<CachedResponse> {
  const scope = createScope({ event: { method: 'GET' } as H3Event, isSharedRender: true })
  async function respond(): Promise<Response> {
    allowSharing()
    try {
      return new Response(await view())
    } catch {
      return new Response('Unavailable', { status: 503 })
    }
  }
  return renderShared({ key, scope, render: () => runInScope(scope, respond) })
}

function fillLimiter(): void {
  vi.spyOn(limiterOf('shopify'), 'acquire').mockRejectedValue(new NoTurn('queue_full'))
}

it('a purged page is a 503 when the limiter refuses, and stands in once the service fails', async () => {
  await visit('/purged')
  purgeHere(['/purged'])
  fillLimiter()
  expect(await visit('/purged')).toMatchObject({ status: 503 })
  breakerOf('shopify').failed()
  expect(await visit('/purged')).toMatchObject({ status: 200, quality: 'stale' })
})

it('purged optional parts are left out, also after the first refusal', async () => {
  const parts: string[] = []
  async function view(): Promise<string> {
    parts[0] = await optional('first', () => read('first'), 'left out')
    parts[1] = await optional('second', () => read('second'), 'left out')
    return parts.join()
  }
  await visit('/parts', view)
  purgeHere(['first', 'second'])
  fillLimiter()
  expect(await visit('/parts', view)).toMatchObject({ status: 200, quality: 'partial' })
  expect(parts).toEqual(['left out', 'left out'])
})

it('a result that has only expired stands in', async () => {
  await visit('/expired')
  vi.advanceTimersByTime(LIFETIME_MS)
  fillLimiter()
  expect(await visit('/expired')).toMatchObject({ status: 200, quality: 'stale' })
})

it('a list that was purged only softly stands in', async () => {
  await visit('/list')
  stores().results.purge(['/list'])
  stores().pages.purgeSoftly(['/list'])
  fillLimiter()
  expect(await visit('/list')).toMatchObject({ status: 200, quality: 'stale' })
})

it('an expired page stands in until it is two lifetimes old, and longer only in an outage', async () => {
  await visit('/old')
  vi.advanceTimersByTime(2 * LIFETIME_MS - 1)
  expect(expiredResponse('/old')).toBeDefined()
  vi.advanceTimersByTime(1)
  expect(expiredResponse('/old')).toBeUndefined()
  expect(expiredResponse('/old', { isOutage: true })).toBeDefined()
})
