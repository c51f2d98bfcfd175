import { describe, expect, it } from 'vitest'
import { planFromMemory, planFromRecord } from '#vetrina/server/lib/sync/event-plan'
import type { ProductUpdate, Seen } from '#vetrina/server/lib/sync/event-plan'
import { compareMirror } from '#vetrina/server/lib/sync/mirror-changes'
import type { MirroredFields, MirrorRecord } from '#vetrina/server/lib/sync/mirror-fields'

const MINUTE = 60_000
const NOW = Date.parse('2026-12-01T12:00:00Z')
const ago = (minutes: number) => NOW - minutes * MINUTE
const isoAgo = (minutes: number) => new Date(ago(minutes)).toISOString()

const JUG: MirroredFields = {
  title: 'Jug',
  handle: 'jug',
  price: '10.00',
  image_url: null,
  state: 'active',
}

function record(changes: object = {}) {
  return { ...JUG, gid: 'jug', shopify_updated_at: isoAgo(30), ...changes } as MirrorRecord
}

function update(changes: Partial<MirroredFields>, minutesAgo = 1): ProductUpdate {
  return { fields: { ...JUG, ...changes }, stamp: [ago(minutesAgo), 0], isWanted: true }
}

describe('an event, judged by memory alone', () => {
  const seen: Seen = { stamp: [ago(20), 0], checked: { fields: JUG, at: ago(20) } }

  it.each([
    ['changes nothing', update({}), { remember: { stamp: [ago(1), 0] } }],
    ['is late', update({ title: 'Old' }, 25), {}],
    ['is late, with another handle', update({ handle: 'old' }, 25), undefined],
    ['changes the title', update({ title: 'New' }), undefined],
  ])('when it %s', (_, event, plan) => {
    expect(planFromMemory(event, seen, NOW)).toEqual(plan)
  })

  it('is left to the record once the memory is an hour old', () => {
    expect(planFromMemory(update({}), seen, NOW + 60 * MINUTE)).toBeUndefined()
  })
})

describe('an event, judged by the record', () => {
  const unseen: Seen = { stamp: [0, 0] }

  function actions(event: ProductUpdate, found: MirrorRecord | undefined, seen = unseen) {
    const { remember: _remember, ...rest } = planFromRecord(event, seen, found, NOW)
    return rest
  }

  it.each([
    ['creates a record', update({}), undefined, { write: JUG }],
    ['writes only what differs', update({ title: 'New' }), record(), { write: { title: 'New' } }],
    ['takes an empty string for null', update({}), record({ image_url: '' }), {}],
    ['never revives a deleted product', update({}), record({ state: 'deleted' }), {}],
    ['yields to a newer record', update({ title: 'Old' }, 40), record(), {}],
    ['skips a product without the tag', { ...update({}), isWanted: false }, undefined, {}],
    [
      'redirects from the old handle',
      update({ handle: 'pitcher' }),
      record(),
      { rename: { from: 'jug', to: 'pitcher' }, write: { handle: 'pitcher' } },
    ],
    [
      "redirects from a late event's handle",
      update({ handle: 'ewer' }, 40),
      record(),
      { earlierHandle: { from: 'ewer', to: 'jug' } },
    ],
  ])('%s', (_, event, found, expected) => {
    expect(actions(event, found)).toEqual(expected)
  })

  it('redirects a renamed product that has no record', () => {
    const event = { ...update({ handle: 'pitcher' }), isWanted: false }
    expect(actions(event, undefined, { ...unseen, handle: 'jug' })).toEqual({
      rename: { from: 'jug', to: 'pitcher' },
    })
  })

  it('makes no record of a product whose deletion came before its creation', () => {
    expect(actions(update({}), undefined, { ...unseen, deleted: true })).toEqual({})
  })

  it('makes no record and no redirect for a product that the site does not show', () => {
    const event = update({ handle: 'pitcher', state: 'unavailable' })
    expect(actions(event, undefined, { ...unseen, handle: 'jug' })).toEqual({})
  })
})

describe('a whole sync', () => {
  const listedJug = {
    gid: 'jug',
    title: 'Jug',
    handle: 'jug',
    price: '10.0',
    imageUrl: null,
    updatedAt: isoAgo(30),
  }

  function changes(records: MirrorRecord[], product: object | null, wanted = ['jug']) {
    const listed = new Map(product ? [['jug', { ...listedJug, ...product }]] : [])
    const plan = compareMirror({ records, listed, wanted: new Set(wanted) }, NOW)
    return plan.changes.map(({ kind, fields }) => [kind, fields])
  }

  it.each([
    ['creates what is missing', [], {}, [['create', JUG]]],
    ['leaves a record that agrees', [record()], {}, []],
    ['updates a price', [record()], { price: '12.5' }, [['update', { price: '12.50' }]]],
    ["keeps the price of another market's product", [record()], { price: undefined }, []],
    ['marks what has gone', [record()], null, [['unavailable', { state: 'unavailable' }]]],
    ['trusts a recent webhook', [record({ title: 'New', shopify_updated_at: isoAgo(2) })], {}, []],
    [
      'corrects one that Shopify never confirmed',
      [record({ title: 'New', shopify_updated_at: isoAgo(15) })],
      {},
      [['update', { title: 'Jug' }]],
    ],
  ])('%s', (_, records, product, expected) => {
    expect(changes(records, product)).toEqual(expected)
  })

  it('follows a product that lost the tag only if it has a record', () => {
    expect(changes([], { title: 'New' }, [])).toEqual([])
    expect(changes([record()], { title: 'New' }, [])).toEqual([['update', { title: 'New' }]])
  })
})
