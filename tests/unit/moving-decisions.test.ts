import { describe, expect, it } from 'vitest'
import { ownerOf } from '#vetrina/server/lib/commerce/listing-owners'
import { matchesNarrowing } from '#vetrina/server/lib/commerce/lists/narrowing'
import { hasCaughtUp, isRecentOrder, provingDate } from '#vetrina/server/lib/sync/visibility'
import type { ReportedProduct } from '#vetrina/server/lib/sync/visibility'
import { isShopifyPath } from '#vetrina/shared/shopify-paths'

it.each([
  ['/7001/orders/abc/authenticate', true],
  ['/7001/checkouts/ac/abc/recover', true],
  ['/7001/invoices/abc', true],
  ['/gift_cards/7001/abc', true],
  ['/checkouts/cn/abc', true],
  ['/fr-ca/checkouts/cn/abc', true],
  ['/cart/c/abc', true],
  ['/apps/reviews', true],
  ['/cdn/shop/files/mug.jpg', true],
  ['/_t/c/v3/AAB-x_8=', true],
  ['/a/downloads/-/2def891e/1b6a9f65', true],
  ['/a/downloads', false],
  ['/apps', false],
  ['/cart/123:1', false],
  ['/account/orders/1', false],
  ['/2026/lookbook', false],
  ['/studio/apps/one', false],
])('whether %s is Shopify’s: %s', (path, expected) => {
  expect(isShopifyPath(path)).toBe(expected)
})

describe('a theme’s list', () => {
  const product = {
    tags: ['Summer Sale', 'Café', 'Men’s', '陶器'],
    vendor: 'Ash & Oak',
    productType: 'Mugs',
  }

  it.each([
    [{ tags: ['summer-sale'] }, true],
    [{ tags: ['cafe', 'mens', '陶器'] }, true],
    [{ tags: ['summer'] }, false],
    [{ tags: ['cafe', 'winter'] }, false],
    [{ tags: [], vendor: 'ash & oak' }, true],
    [{ tags: [], vendor: 'Ash' }, false],
    [{ tags: ['cafe'], type: 'Plates' }, false],
  ])('for %j holds the product: %s', (narrowing, expected) => {
    expect(matchesNarrowing(product, narrowing)).toBe(expected)
  })
})

describe('the owner of a choice in a combined listing', () => {
  const choice = (colour: string, cloth: string, size: string) => [
    { name: 'Colour', value: colour },
    { name: 'Cloth', value: cloth },
    { name: 'Size', value: size },
  ]
  const sample = [
    { handle: 'red-linen', options: choice('Red', 'Linen', 'S') },
    { handle: 'red-linen', options: choice('Red', 'Linen', 'M') },
    { handle: 'blue-linen', options: choice('Blue', 'Linen', 'S') },
    { handle: 'red-wool', options: choice('Red', 'Wool', 'S') },
  ]

  it.each([
    [choice('Red', 'Linen', 'L'), 'red-linen'],
    [choice('Blue', 'Linen', 'M'), 'blue-linen'],
    [choice('Red', 'Wool', 'M'), 'red-wool'],
    [choice('Blue', 'Wool', 'S'), undefined],
  ])('%j is %s', (options, handle) => {
    expect(ownerOf(options, sample)).toBe(handle)
  })
})

describe('whether the mirror asks Shopify', () => {
  const NOON = '2026-12-01T12:00:00Z'
  const jug: ReportedProduct = {
    fields: { title: 'Jug', handle: 'jug', price: '10.00', image_url: null, state: 'active' },
    tags: [],
    updatedAt: NOON,
    stock: '5',
  }
  const known = { product: jug, isShown: true, checkedAt: 0 }

  it.each([
    ['an order', { stock: '4' }, 1000, true],
    ['an order a minute on', { stock: '4' }, 60_000, false],
    ['a change that the payload does not show, such as a channel', {}, 1000, false],
    [
      'an order and a new title',
      { stock: '4', fields: { ...jug.fields, title: 'Ewer' } },
      0,
      false,
    ],
    ['a job that an earlier release stored', { stock: undefined }, 1000, false],
  ])('it trusts the last answer for %s', (_, changes, now, expected) => {
    expect(isRecentOrder({ ...jug, ...changes }, known, now)).toBe(expected)
  })

  it.each([
    ['a second edit within the second', 900, false],
    ['the same webhook again', 100, true],
  ])('it takes an equal date for proof after %s', (_, triggeredAt, expected) => {
    const noon = Date.parse(NOON)
    const date = provingDate(jug, [noon, triggeredAt], { stamp: [noon, 100], visibility: known })
    expect(hasCaughtUp({ updatedAt: NOON }, date)).toBe(expected)
  })

  it.each([
    ['shows the change', { updatedAt: '2026-12-01T07:00:00-05:00' }, true],
    ['shows what came before', { updatedAt: '2026-12-01T11:59:59Z' }, false],
    ['shows nothing', undefined, false],
  ])('it is done when the API %s', (_, shown, expected) => {
    expect(hasCaughtUp(shown, NOON)).toBe(expected)
  })
})
