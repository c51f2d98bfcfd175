import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { knownModel } from '#vetrina/server/lib/content/models'
import { compareFingerprints, UPLOADS } from '#vetrina/server/lib/content/watch/fingerprint'
import type { Fingerprint } from '#vetrina/server/lib/content/watch/fingerprint'
import { payloadSchema, planWebhook } from '#vetrina/server/lib/webhooks/datocms-plan'

/** One list, from each listed record's time and the count of all. */
function reading(list: string, times: Record<string, number>, count?: number): Fingerprint {
  const entries = Object.entries(times).map(([id, at]) => [id, { at }])
  const lists = { [list]: { count: count ?? entries.length, stamps: Object.fromEntries(entries) } }
  return { site: '{}', lists, tags: [] }
}

describe('comparing two readings', () => {
  const nothing = { isUntraceable: false, changed: [], removedIds: [], redirectsChanged: false }
  const changed = (list: string, id: string): object => ({ changed: [{ list, id, at: 2 }] })

  it.each([
    ['no change', reading('page', { a: 1 }), reading('page', { a: 1 }), {}],
    ['an edit', reading('page', { a: 1 }), reading('page', { a: 2 }), changed('page', 'a')],
    [
      'an arrival and a removal, which leave the count as it was',
      reading('page', { a: 1 }),
      reading('page', { b: 2 }),
      { ...changed('page', 'b'), removedIds: ['a'] },
    ],
    [
      'an arrival that pushes a record out of the latest',
      reading('article', { a: 1 }, 900),
      reading('article', { b: 2 }, 901),
      changed('article', 'b'),
    ],
    [
      'the removal of a record that is too old to be listed',
      reading('article', { a: 1 }, 900),
      reading('article', { a: 1 }, 899),
      { isUntraceable: true },
    ],
    ['a new upload', reading(UPLOADS, {}), reading(UPLOADS, { a: 2 }), {}],
    [
      'an edited upload',
      reading(UPLOADS, { a: 1 }),
      reading(UPLOADS, { a: 2 }),
      changed(UPLOADS, 'a'),
    ],
    [
      'a removed redirect',
      reading('redirect', { a: 1 }),
      reading('redirect', {}),
      { redirectsChanged: true },
    ],
    ['a new model', reading('page', {}), reading('store', {}), { isUntraceable: true }],
    [
      'the project’s settings',
      reading('page', {}),
      { ...reading('page', {}), site: '{"noIndex":true}' },
      { isUntraceable: true },
    ],
  ])('finds %s', (_, before, now, expected) => {
    expect(compareFingerprints(before, now)).toEqual({ ...nothing, ...expected })
  })
})

it.each([
  ['a saved draft', { title: 'New', parent_id: 'a', position: 1 }, false],
  ['a drag to another parent', { title: 'Old', parent_id: 'b', position: 1 }, true],
  ['a draft under another parent', { title: 'New', parent_id: 'b', position: 1 }, true],
  ['an update that changed no field', { title: 'Old', parent_id: 'a', position: 2 }, true],
])('decides whether to check the paths after %s', (_, attributes, isChecked) => {
  const payload = v.parse(payloadSchema, {
    entity_type: 'item',
    event_type: 'update',
    entity: { attributes },
    previous_entity: { attributes: { title: 'Old', parent_id: 'a', position: 1 } },
    related_entities: [{ type: 'item_type', attributes: { api_key: 'page' } }],
  })
  const plan = planWebhook(payload, { environment: undefined, findModel: knownModel })
  expect(plan?.jobs.some(({ name }) => name === 'paths')).toBe(isChecked)
})
