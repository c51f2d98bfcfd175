import { describe, expect, it } from 'vitest'
import { markets } from '#vetrina-config'
import { nextActive } from '#vetrina/components/search/suggestions'
import { hreflangLinks, plainPageView, unlisted } from '#vetrina/shared/alternates'
import { linkHandler, linkTarget } from '#vetrina/shared/links'
import { marketPath, textDirection } from '#vetrina/shared/markets'

const ORIGIN = 'https://shop.example'
const marketOf = (id: string) => markets.find((market) => market.id === id)!
const inMarket = (id: string) => ({
  markets,
  market: marketOf(id),
  publicEntries: ['size guide.pdf', 'files'],
})

it.each([
  ['/', '/de'],
  ['/?a=1', '/de?a=1'],
  ['/journal#top', '/de/journal#top'],
  ['/design', '/de/design'],
  ['/de', '/de'],
  ['/de?a=1', '/de?a=1'],
  ['/de/cart', '/de/cart'],
  ['/en-jp/cart', '/en-jp/cart'],
  ['/journal/feed.xml', '/de/journal/feed.xml'],
  ['/size%20guide.pdf', '/size%20guide.pdf'],
  ['/files/care.pdf?v=2', '/files/care.pdf?v=2'],
  ['/files', '/de/files'],
  ['/api/account/login', '/api/account/login'],
  ['#care', '#care'],
  ['//other.example/x', '//other.example/x'],
  ['mailto:a@shop.example', 'mailto:a@shop.example'],
])('in the German market, a link to %s leads to %s', (target, expected) => {
  expect(linkTarget(target, inMarket('de'))).toBe(expected)
})

it('a market’s prefix is never doubled', () => {
  expect(marketPath(marketOf('de'), '/de/cart')).toBe('/de/cart')
})

describe('who follows a link in the German market', () => {
  const plain = { target: '', isDownload: false, wantsReload: false, isPlain: true }

  it.each([
    ['/de/products/mug?Size=L', 'router'],
    ['/de/cart', 'router'],
    ['/de/journal/cart/notes', 'router'],
    ['/de/search?q=a.pdf', 'router'],
    ['/de#discount=1', 'router'],
    ['/products/mug', 'browser'],
    ['/en-jp', 'browser'],
    ['/api/checkout', 'browser'],
    ['/de/checkout', 'browser'],
    ['/de/cart/123:1', 'browser'],
    ['/de/discount/SUMMER', 'browser'],
    ['/de?discount=SUMMER', 'browser'],
    ['/de/size-guide.pdf', 'browser'],
    ['//de/cart', 'browser'],
    ['.other.example/de', 'browser'],
  ])('%s: the %s', (address, handler) => {
    expect(linkHandler({ ...plain, href: ORIGIN + address }, ORIGIN, inMarket('de'))).toBe(handler)
  })

  it.each([
    [{ target: '_self' }, 'router'],
    [{ wantsReload: true }, 'browser'],
    [{ target: '_blank' }, 'elsewhere'],
    [{ isDownload: true }, 'elsewhere'],
    [{ isPlain: false }, 'elsewhere'],
  ])('a page, with %o: %s', (given, handler) => {
    const click = { ...plain, href: `${ORIGIN}/de/journal`, ...given }
    expect(linkHandler(click, ORIGIN, inMarket('de'))).toBe(handler)
  })
})

it.each([
  ['ar-AE', 'rtl'],
  ['he', 'rtl'],
  ['fa-IR', 'rtl'],
  ['ur-PK', 'rtl'],
  ['az-Arab', 'rtl'],
  ['az', 'ltr'],
  ['en-AE', 'ltr'],
  ['zh-TW', 'ltr'],
])('%s runs %s', (languageTag, direction) => {
  expect(textDirection(languageTag)).toBe(direction)
})

describe('a page without a view', () => {
  const view = plainPageView({ ...inMarket('de'), siteUrl: ORIGIN, path: '/faq/', query: '?a=1' })

  it('is canonical without its query, which the market switcher keeps', () => {
    expect(view.head.link).toEqual([
      { rel: 'canonical', href: `${ORIGIN}/de/faq` },
      { rel: 'alternate', hreflang: 'en-US', href: `${ORIGIN}/faq` },
      { rel: 'alternate', hreflang: 'de-DE', href: `${ORIGIN}/de/faq` },
      { rel: 'alternate', hreflang: 'en-JP', href: `${ORIGIN}/en-jp/faq` },
      { rel: 'alternate', hreflang: 'x-default', href: `${ORIGIN}/faq` },
    ])
    expect(view.alternates.us).toBe('/faq?a=1')
  })

  it('announces no translation when it is unlisted, or is in one language only', () => {
    expect(unlisted(view).head.link).toHaveLength(1)
    expect(hreflangLinks(markets, ORIGIN, { de: '/faq' })).toEqual([])
  })
})

it.each([
  { active: undefined, step: 1, count: 3, next: 0 },
  { active: undefined, step: -1, count: 3, next: 2 },
  { active: 1, step: 1, count: 3, next: 2 },
  { active: 2, step: 1, count: 3, next: undefined },
  { active: 0, step: -1, count: 3, next: undefined },
  { active: undefined, step: 1, count: 0, next: undefined },
] as const)('among $count suggestions, $step from $active is $next', (row) => {
  expect(nextActive(row.active, row.step, row.count)).toBe(row.next)
})
