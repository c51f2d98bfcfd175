import { describe, expect, it } from 'vitest'
import {
  isOlder,
  withdrawnTags,
  withHandleTag,
  snapshotOf,
  tagsToPurge,
} from '#vetrina/server/lib/webhooks/product-purge'
import { readGid, readProduct } from '#vetrina/server/lib/webhooks/shopify-payload'

const EVERYWHERE = ['Product/1', 'catalog']
const OWN_PAGE = ['Product/1/details']
const LATER = '2026-12-01T10:05:00Z'

function webhook(changes: object = {}, triggeredAt?: string) {
  const payload = {
    title: 'Jug',
    handle: 'jug',
    updated_at: '2026-12-01T10:00:00Z',
    variants: [{ price: '10.00', inventory_quantity: 5 }],
    variant_gids: [{}],
    ...changes,
  }
  const product = readProduct(Buffer.from(JSON.stringify(payload)))
  return { gid: 'gid://shopify/Product/1', product, triggeredAt }
}

const withStock = (count: number) => ({
  updated_at: LATER,
  variants: [{ price: '10.00', inventory_quantity: count }],
})
const UNLISTED_VARIANTS = { variant_gids: [{}, {}] }

describe('what a product webhook purges', () => {
  const previous = snapshotOf(webhook())
  const plainCards = { cardsShowMetafields: false }

  it.each([
    ['a new title', { title: 'Tall jug', updated_at: LATER }, EVERYWHERE],
    ['a field that we do not read', { vendor: 'Other', updated_at: LATER }, EVERYWHERE],
    ['a lower stock count', withStock(4), []],
    ['the last one sold', withStock(0), EVERYWHERE],
    ['a change outside the payload, such as a metafield', { updated_at: LATER }, EVERYWHERE],
    ['a repeat within the same second', {}, OWN_PAGE],
    ['an order, with variants left out', { ...withStock(4), ...UNLISTED_VARIANTS }, OWN_PAGE],
  ])('for %s', (_, changes, tags) => {
    expect(tagsToPurge(webhook(changes), previous, plainCards)).toEqual(tags)
  })

  it('is everything for the first webhook, and for a deletion', () => {
    const deletion = { ...webhook(), product: undefined }
    expect(tagsToPurge(webhook(), undefined, plainCards)).toEqual(EVERYWHERE)
    expect(tagsToPurge(deletion, previous, plainCards)).toEqual(EVERYWHERE)
  })

  it.each([
    ['a repeat within the same second', {}, ['Product/1']],
    [
      'a product with variants left out',
      { updated_at: LATER, ...UNLISTED_VARIANTS },
      ['Product/1'],
    ],
    ['a lower stock count', withStock(4), []],
  ])('where cards show metafields, for %s', (_, changes, tags) => {
    expect(tagsToPurge(webhook(changes), previous, { cardsShowMetafields: true })).toEqual(tags)
  })
})

it.each([
  ['an edit', webhook(), []],
  ['an unlisted product', webhook({ status: 'unlisted' }), []],
  ['an archived product', webhook({ status: 'archived' }), ['Product/1']],
  ['a deletion', { ...webhook(), product: undefined }, ['Product/1']],
])('knows what %s withdraws', (_, sent, withdrawn) => {
  expect(withdrawnTags(sent)).toEqual(withdrawn)
})

it("purges the 404 of a product's handle only along with the lists", () => {
  expect(withHandleTag(EVERYWHERE, webhook())).toEqual([...EVERYWHERE, 'handle:jug'])
  expect(withHandleTag(OWN_PAGE, webhook())).toEqual(OWN_PAGE)
})

it('orders the webhooks of one second by when they were triggered', () => {
  const first = snapshotOf(webhook({}, '2026-12-01T10:00:00.100Z'))
  const second = snapshotOf(webhook({}, '2026-12-01T10:00:00.900Z'))
  expect([isOlder(first, second), isOlder(second, first)]).toEqual([true, false])
})

it('reads an id that is too large for a number, and refuses one of another type', () => {
  const deletion = Buffer.from('{"id":788032119674292922}')
  const order = Buffer.from('{"admin_graphql_api_id":"gid://shopify/Order/1"}')
  expect(readGid(deletion, 'Product')).toBe('gid://shopify/Product/788032119674292922')
  expect(() => readGid(order, 'Product')).toThrow('The body names no id.')
})
