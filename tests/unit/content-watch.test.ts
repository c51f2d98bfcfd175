import * as v from 'valibot'
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import { onPurge } from '#vetrina/server/lib/cache/process-caches'
import { keepContentUnder } from '#vetrina/server/lib/content/keeping'
import { knownModel } from '#vetrina/server/lib/content/models'
import { watchContent } from '#vetrina/server/lib/content/watch'
import { notePublication, writeLastCheck } from '#vetrina/server/lib/content/watch/notes'
import { readFingerprint } from '#vetrina/server/lib/content/watch/queries'
import { ServiceError } from '#vetrina/server/lib/failures'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { payloadSchema, publishedId } from '#vetrina/server/lib/webhooks/datocms-plan'

vi.mock('#vetrina/server/lib/content/keeping')
vi.mock('#vetrina/server/lib/content/watch/queries')

const LIFETIME_MS = 300_000
const FINGERPRINT = {
  site: '',
  tags: [],
  lists: { page: { count: 1, stamps: { listed: { at: 1 } } } },
}

beforeEach(async () => {
  vi.useFakeTimers()
  vi.mocked(readFingerprint).mockReset().mockResolvedValue(FINGERPRINT)
  await writeLastCheck({ at: 0, fingerprint: FINGERPRINT })
  onTestFinished(watchContent(async () => {}))
  await readContent()
})
afterEach(() => void vi.useRealTimers())

async function readContent(): Promise<void> {
  const watch = vi.mocked(keepContentUnder).mock.lastCall?.[0]
  await runInScope(createScope(), () => watch?.beforeRead())
}

async function dropsContentInNextLifetime(): Promise<boolean> {
  const listener = vi.fn()
  onTestFinished(onPurge(listener))
  await vi.advanceTimersByTimeAsync(LIFETIME_MS)
  return listener.mock.calls.length > 0
}

it('drops content once for a record that came and went between two checks', async () => {
  await notePublication('fleeting')
  expect(await dropsContentInNextLifetime()).toBe(true)
  await readContent()
  expect(await dropsContentInNextLifetime()).toBe(false)
})

it('drops nothing for a published record that a fingerprint lists', async () => {
  await notePublication('listed')
  expect(await dropsContentInNextLifetime()).toBe(false)
})

it.each([
  ['publish', 'page', 'record'],
  ['create', 'page', undefined],
  ['create', 'author', 'record'],
  ['unpublish', 'page', undefined],
  ['publish', 'shopify_product', undefined],
  ['publish', 'unknown_model', undefined],
])('a %s webhook for a %s notes the id %s', (eventType, apiKey, id) => {
  const payload = v.parse(payloadSchema, {
    entity_type: 'item',
    event_type: eventType,
    entity: { id: 'record' },
    related_entities: [{ type: 'item_type', attributes: { api_key: apiKey } }],
  })
  expect(publishedId(payload, { environment: undefined, findModel: knownModel })).toBe(id)
})

it('drops nothing when a failed check succeeds within its head start', async () => {
  const refusal = new ServiceError('datocms', 'too many calls are waiting', true)
  vi.mocked(readFingerprint).mockRejectedValueOnce(refusal).mockRejectedValueOnce(refusal)
  expect(await dropsContentInNextLifetime()).toBe(false)
})

it('drops content within the lifetime when the check keeps failing', async () => {
  vi.mocked(readFingerprint).mockRejectedValue(new ServiceError('datocms', 'HTTP 500', true))
  expect(await dropsContentInNextLifetime()).toBe(true)
})
