import type { H3Event } from 'h3'
import { afterEach, expect, it, onTestFinished, vi } from 'vitest'
import { purgeHere, stores } from '#vetrina/server/lib/cache/process-caches'
import { freshResponse } from '#vetrina/server/lib/cache/response-cache'
import { ServiceError, VisitorRefused } from '#vetrina/server/lib/failures'
import { refreshPages, renderForVisitor } from '#vetrina/server/lib/handlers/shared-render'
import type { LocalFetch } from '#vetrina/server/lib/handlers/shared-render'
import { allowSharing, createScope, currentScope } from '#vetrina/server/lib/scope'
import { callService } from '#vetrina/server/lib/services/call'
import { declareLimits, limiterOf } from '#vetrina/server/lib/services/limits'

afterEach(() => void vi.useRealTimers())

/** A page that reads from each API side by side, and is a 503 if one fails, as a view is. */
function pageOf(apis: string[], answer: () => Promise<string>): LocalFetch {
  const read = (api: string): Promise<string> =>
    callService({
      service: 'shopify',
      api,
      name: 'Read',
      key: api,
      repeatable: false,
      send: async () => ({ value: await answer(), tags: [api] }),
    })
  return async () => {
    allowSharing()
    try {
      const [text] = await Promise.all(apis.map(read))
      return new Response(text)
    } catch {
      return new Response('Unavailable', { status: 503 })
    }
  }
}

function visit(url: string, page: LocalFetch, requestId = 'shopper') {
  const event = { method: 'GET' } as H3Event
  const openScope = () => createScope({ event, requestId, isSharedRender: true })
  return renderForVisitor({ address: { host: '', url }, openScope, hasLeft: () => false }, page)
}

async function refuseTheThrottled(): Promise<string> {
  if (currentScope().requestId === 'throttled') throw new VisitorRefused('shopify', 'throttled')
  return 'The page'
}

it("a shopper who joins a throttled buyer's render gets the page", async () => {
  const page = pageOf(['joined'], refuseTheThrottled)
  const responses = await Promise.all([visit('/joined', page, 'throttled'), visit('/joined', page)])
  expect(responses.map(({ status }) => status)).toEqual([503, 200])
})

it('a purged page that stands in for a throttled buyer is not kept for the others', async () => {
  const page = pageOf(['purged'], refuseTheThrottled)
  await visit('/purged', page)
  purgeHere(['purged'])
  expect(await visit('/purged', page, 'throttled')).toMatchObject({ quality: 'stale' })
  expect(freshResponse('/purged')).toBeUndefined()
  expect(await visit('/purged', page)).toMatchObject({ quality: 'whole' })
})

it('a refresh stops yielding to visitors once one of them waits for it', async () => {
  declareLimits('busy', { atOnce: 10 })
  const page = pageOf(['busy'], async () => 'The page')
  await visit('/busy', page)
  freshResponse('/busy')

  // Visitors hold all the turns that background work may use.
  const visitor = { isBackground: () => false, isAbandoned: () => false }
  for (let turn = 0; turn < 7; turn++) onTestFinished(await limiterOf('busy').acquire(visitor))
  stores().results.purge(['busy'])
  stores().pages.purgeSoftly(['busy'])
  onTestFinished(refreshPages(page))
  await expect.poll(() => limiterOf('busy').waiting).toBe(1)

  purgeHere(['busy'])
  expect(await visit('/busy', page)).toMatchObject({ status: 200, quality: 'whole' })
})

it('a page that reads two APIs is back at the first try, 12 seconds after their outage', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const answer = vi.fn<() => Promise<string>>()
  answer.mockRejectedValue(new ServiceError('shopify', 'HTTP 500', true))
  const page = pageOf(['lists', 'filters'], answer)
  for (let attempt = 0; attempt < 6; attempt++) {
    expect(await visit('/list', page)).toMatchObject({ status: 503 })
  }
  expect(answer, 'five calls to each open both breakers').toHaveBeenCalledTimes(10)

  answer.mockResolvedValue('The page')
  vi.advanceTimersByTime(12_000)
  expect(await visit('/list', page)).toMatchObject({ status: 200, quality: 'whole' })
})
