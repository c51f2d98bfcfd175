import { readdirSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { largeCatalog } from '../support/catalogs'
import { alternatesIn, attributesIn, get, jsonLdIn, useShop, viewOf } from '../support/http'
import { root } from '../support/process'
import type { Shop } from '../support/shop'

const REQUIRED = {
  Product: ['name', 'offers'],
  ProductGroup: ['name', 'productGroupID', 'hasVariant'],
  BreadcrumbList: ['itemListElement'],
  Article: ['headline', 'datePublished'],
  Organization: ['name', 'url'],
  FAQPage: ['mainEntity'],
}

/** Follows what a search engine would, from the home page and the sitemap. */
async function crawl(shop: Shop) {
  const pages = new Map<string, { canonical: string; alternates: Record<string, string> }>()
  const [faults, types] = [[] as string[], new Set<string>()]
  const waiting = [`${shop.url}/`, `${shop.url}/sitemap.xml`]
  const seen = new Set(waiting)

  async function visit(url: string) {
    const { status, text } = await get(shop, url)
    if (status !== 200) return faults.push(`${url} answers ${status}`)
    const links = [...text.matchAll(/<a [^>]*>/g)].flatMap(([tag]) =>
      tag.includes('nofollow') ? [] : attributesIn(tag, /href="([^"#]+)/g),
    )
    for (const next of [
      ...links,
      ...attributesIn(text, /<loc>([^<]+)/g),
      ...Object.values(alternatesIn(text)),
    ].map((link) => new URL(link, url).href)) {
      if (next.startsWith(shop.url) && !seen.has(next)) waiting.push(next)
      seen.add(next)
    }
    if (text.startsWith('<?xml')) return
    const canonicals = attributesIn(text, /<link rel="canonical" href="([^"]+)"/g)
    // A cursor is only a shortcut to a far page.
    if (canonicals.join() !== url.replace(/&(?:after|before)=.*/, ''))
      faults.push(`${url} has the canonical ${canonicals}`)
    pages.set(url, { canonical: canonicals[0], alternates: alternatesIn(text) })
    for (const data of jsonLdIn(text)) {
      types.add(data['@type'])
      if (
        data['@context'] !== 'https://schema.org' ||
        !REQUIRED[data['@type']].every((key) => data[key])
      )
        faults.push(`${url} has an incomplete ${data['@type']}`)
    }
  }

  while (waiting.length) await Promise.all(waiting.splice(0, 8).map(visit))
  for (const [url, { alternates }] of pages) {
    faults.push(
      ...Object.values(alternates)
        .filter((other) => !Object.values(pages.get(other)?.alternates ?? {}).includes(url))
        .map((other) => `${other} does not point back at ${url}`),
    )
  }
  return { faults, types, urls: [...pages.keys()].map((url) => url.slice(shop.url.length)) }
}

describe('the demo', () => {
  const shop = useShop()

  it('has no broken link, duplicate canonical, one-way hreflang or incomplete JSON-LD', async () => {
    const { faults, types, urls } = await crawl(shop)
    expect(faults).toEqual([])
    expect([...types].sort()).toEqual(Object.keys(REQUIRED).sort())
    expect(urls).toEqual(
      expect.arrayContaining([
        '/de/kontakt',
        '/de/werkstatt/glasuren',
        '/journal/topics/making',
        '/de/journal/authors/werkstatt',
        '/en-jp/products/moon-jar',
      ]),
    )
  })

  it.each([
    [
      'us',
      [
        '',
        '/studio',
        '/studio/glazes',
        '/studio/care',
        '/studio/firing',
        '/winter-gifts',
        '/journal/brewing',
        '/open-day',
        '/products/moon-jar',
        '/products/name-mug',
        '/write-to-us',
        '/products/morning-mug',
      ],
    ],
    [
      'de',
      [
        '',
        '/werkstatt',
        '/werkstatt/glasuren',
        '/werkstatt/pflege',
        '/werkstatt/brand',
        '/wintergeschenke',
        '/journal/aufguss',
        '/offene-werkstatt',
        '/products/moon-jar',
        '/products/name-mug',
        '/kontakt',
        '/products/morning-mug',
      ],
    ],
  ])('uses every block in %s', async (market, paths) => {
    const everywhere = [...paths, '/wishlist', '/products/hearth-mug']
    const views = await Promise.all(everywhere.map((path) => viewOf(shop, path, market)))
    const used = JSON.stringify(views)
    const blocks = readdirSync(`${root}/blocks`)
    expect(blocks).toContain('hero')
    expect(blocks.filter((key) => !used.includes(`"type":"${key}","data"`))).toEqual([])
  })
})

describe('a large catalog', () => {
  const shop = useShop({ catalog: largeCatalog(), env: { LOG_LEVEL: 'warn' } })

  it('crawls clean, with its 277 published products', async () => {
    const { faults, urls } = await crawl(shop)
    expect(faults).toEqual([])
    expect(urls.filter((url) => url.startsWith('/products/'))).toHaveLength(277)
  }, 300_000)

  it('pages through a search by its links, and finds the same far page without them', async () => {
    const pages = [(await viewOf(shop, '/search?q=alpenglow')).listing]
    while (pages.at(-1).paging.next)
      pages.push((await viewOf(shop, pages.at(-1).paging.next)).listing)
    expect([
      pages.length > 3,
      new Set(pages.flatMap(({ products }) => products.map(({ id }) => id))).size,
    ]).toEqual([true, pages[0].total.count])
    expect((await viewOf(shop, '/search?q=alpenglow&page=4')).listing.products).toEqual(
      pages[3].products,
    )
  })

  it('lists each product once across the pages, and has live products on a home page of blocks', async () => {
    const pages = await Promise.all(
      Array.from({ length: 12 }, (_, index) => viewOf(shop, `/collections/all?page=${index + 1}`)),
    )
    expect(new Set(pages.flatMap(({ listing }) => listing.products.map(({ id }) => id))).size).toBe(
      277,
    )
    expect((await viewOf(shop, '')).sections.map(({ type }) => type).slice(0, 3)).toEqual([
      'hero',
      'product_grid',
      'prose',
    ])
  })
})
