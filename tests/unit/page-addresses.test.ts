import { describe, expect, it } from 'vitest'
import { addressIn, judgeMove, obstacleTo, withPages } from '#vetrina/cms/plugin/addresses'
import type { Page, SiteAddresses } from '#vetrina/cms/plugin/addresses'

const us = { locale: 'en', fallbackLocales: [], prefix: '' }
const de = { locale: 'de', fallbackLocales: ['en'], prefix: '/de' }
const site: SiteAddresses = { markets: [us, de], reserved: ['/cart', '/journal', '/stores/*'] }

function page(id: string, slugs: Page['slugs'], more: Partial<Page> = {}): Page {
  return { id, title: id, slugs, parentId: null, isLive: true, ...more }
}

const tree = withPages(new Map(), [
  page('studio', { en: 'studio', de: 'werkstatt' }),
  page('care', { en: 'care' }, { parentId: 'studio' }),
  page('top care', { en: 'care' }),
  page('german', { de: 'markt' }),
  page('draft', { en: 'soon' }, { isLive: false }),
  page('shops', { en: 'shops' }),
  page('soho', { en: 'soho' }, { parentId: 'shops' }),
])

describe('publishing', () => {
  it.each([
    ['a free slug', page('new', { en: 'free' }), undefined],
    ["a draft's slug", page('new', { en: 'soon' }), undefined],
    ['a slug that is taken under another parent', page('new', { en: 'soho' }), undefined],
    ['a translation in place of a fallback', page('new', { de: 'shops' }), undefined],
    ["a prefix inside that prefix's market", page('new', { de: 'de' }), undefined],
    [
      "a live sibling's slug",
      page('new', { en: 'studio' }),
      '“studio” already has the address /studio',
    ],
    ['the same in German', page('new', { en: 'x', de: 'werkstatt' }), 'address /de/werkstatt'],
    ['a route', page('new', { en: 'cart' }), 'itself uses /cart'],
    ['a route in another market', page('new', { de: 'journal' }), 'itself uses /de/journal'],
    ["a market's prefix", page('new', { en: 'de' }), 'itself uses /de'],
    ['a slug that puts a child on a route', page('shops', { en: 'stores' }), '/stores/soho'],
  ])('%s', (_name, published, expected) => {
    const obstacle = obstacleTo(tree, withPages(tree, [published]), site)
    expect(obstacle).toEqual(expected && expect.stringContaining(expected))
  })

  it('refuses two pages with one slug that are published together', () => {
    const after = withPages(tree, [page('a', { en: 'twin' }), page('b', { en: 'twin' })])
    expect(obstacleTo(tree, after, site)).toContain('/twin')
  })

  it('lets a page keep its address although another has come to clash with it', () => {
    const clashing = withPages(tree, [page('intruder', { en: 'shops' })])
    const after = withPages(clashing, [page('shops', { en: 'shops' })])
    expect(obstacleTo(clashing, after, site)).toBeUndefined()
  })
})

it('lends the slug of a parent that is published in another language only', () => {
  const child = page('child', { en: 'stall' }, { parentId: 'german' })
  expect([addressIn(tree, child, us), addressIn(tree, child, de)]).toEqual([
    '/markt/stall',
    '/de/markt/stall',
  ])
})

it.each([
  ['a draft', 'draft', 'studio', undefined],
  ['a live page to where it is', 'care', 'studio', undefined],
  [
    'a live page',
    'care',
    'shops',
    { warning: expect.stringContaining('/studio/care to /shops/care') },
  ],
  ['onto a live address', 'care', null, { refusal: expect.stringContaining('“top care” already') }],
  ['under a draft', 'care', 'draft', { refusal: expect.stringContaining('is not published') }],
])('judges moving %s', (_name, id, parentId, expected) => {
  expect(judgeMove(tree, id, parentId, site)).toEqual(expected)
})
