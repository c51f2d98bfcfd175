import { describe, expect, it, onTestFinished } from 'vitest'
import type { Listing } from '#vetrina/shared/collection'
import { HEADER, simple, toCsv, writeCatalog } from '../support/catalogs'
import { get, linksIn, useShop, viewOf } from '../support/http'

describe("the demo shop's lists", () => {
  const shop = useShop()
  const listingAt = async (path: string, market?: string): Promise<Listing> =>
    (await viewOf(shop, path, market)).listing
  const cardIn = async (path: string, handle: string) =>
    (await listingAt(path)).products.find((card) => card.handle === handle)

  it('show and link to the variant that a filter matched', async () => {
    const path = '/collections/all?filter.v.option.glaze=Chalk'
    expect(await cardIn(path, 'morning-mug')).toMatchObject({
      image: { alt: 'Morning Mug in Chalk' },
      hoverImage: null,
    })
    expect(linksIn((await get(shop, path)).text)).toContain(
      '/products/morning-mug?Glaze=Chalk&Size=S',
    )
    expect(await cardIn('/collections/all?filter.v.option.size=L', 'morning-mug')).toMatchObject({
      price: { amount: '40.0' },
      priceVaries: false,
    })
  })

  it('give cards their vendor, tags and options', async () => {
    expect(await cardIn('/search?q=morning', 'morning-mug')).toMatchObject({
      vendor: 'Orrowen',
      tags: ['bestseller', 'gift'],
      options: [
        { name: 'Glaze' },
        { name: 'Size', values: [{ name: 'S' }, { name: 'M' }, { name: 'L' }] },
      ],
    })
  })

  it('price a subscription by its cheapest plan, in lists and in suggestions', async () => {
    const { variant } = (await viewOf(shop, '/products/tea-club')).choice
    const cheapest = Math.min(...variant.sellingPlans.map(({ price }) => Number(price.amount)))
    const listed = await cardIn('/search?q=club', 'tea-club')
    const [suggested] = (await get(shop, '/api/shop/suggestions?q=tea+club')).json.products
    expect(cheapest).toBeLessThan(Number(variant.price.amount))
    expect([listed, suggested].map(({ price }) => Number(price.amount))).toEqual([
      cheapest,
      cheapest,
    ])
  })

  it.each([
    ['us', 40, 'Price: To $40.00'],
    ['jp', 1, 'Price: To ¥1'],
  ])('name the currency of a price limit in %s', async (market, limit, label) => {
    const { applied } = await listingAt(`/collections/all?filter.v.price.lte=${limit}`, market)
    expect(applied).toEqual([{ label, to: '/collections/all' }])
  })

  it('offer first the filters that narrow', async () => {
    const { facets } = await listingAt('/collections/jugs-and-teapots')
    expect(facets.map(({ label }) => label).slice(0, 2)).toEqual(['Price', 'Glaze'])
  })

  it('keep in the form a filter that has no checkbox', async () => {
    const { text } = await get(shop, '/collections/vases?filter.v.option.glaze=Plaid')
    expect(text).toContain('<input type="hidden" name="filter.v.option.glaze" value="Plaid">')
  })

  it("keep sort and filters in another market, in its words and without our currency's prices", async () => {
    const filters = 'filter.p.product_type=Vases&filter.v.option.glaze=Moss'
    const sort = 'sort_by=title-ascending'
    const { alternates } = await viewOf(
      shop,
      `/collections/all?${filters}&filter.v.price.lte=99&${sort}`,
    )
    expect(alternates.jp).toBe(`/collections/all?${filters}&${sort}`)

    const { location } = await get(shop, `/de${alternates.de}`)
    expect(location).toBe(
      `/de/collections/all?filter.p.product_type=Vases&filter.v.option.glasur=Moos&${sort}`,
    )
    const ids = ({ products }: Listing) => products.map(({ id }) => id).sort()
    expect(ids(await listingAt(location!.slice('/de'.length), 'de'))).toEqual(
      ids(await listingAt(`/collections/all?${filters}`)),
    )
  })

  it('explain a product that another market does not sell', async () => {
    const { alternates } = await viewOf(shop, '/products/beeswax-candle')
    const { status, text } = await get(shop, `/en-jp${alternates.jp}`)
    expect(status).toBe(200)
    expect(text).toContain('“Beeswax Candle” is not sold in this market (Japan).')
    expect(text).toContain('content="noindex"')
    expect((await get(shop, `/de${alternates.jp}`)).location).toMatch(/^\/de\/products\//)
  })

  it("let a merchant's own collection `all` win", async () => {
    const collection = { handle: 'all', title: 'Our range', products: ['morning-mug'] }
    const title = async () => (await viewOf(shop, '/collections/all')).title
    await shop.control('POST', 'collections', collection)
    onTestFinished(async () => {
      await shop.control('PATCH', 'collections/all', { handle: 'range' })
      await expect.poll(title).toBe('All products')
    })
    await expect.poll(title).toBe('Our range')
    expect((await listingAt('/collections/all')).total).toEqual({ count: 1, exact: true })
  })
})

describe('a catalog that is too long to scan', () => {
  const rows = Array.from({ length: 2500 }, (_, index) =>
    simple(`product-${index}`, `Product ${index}`, String(index + 1)),
  )
  const shop = useShop({ catalog: writeCatalog(toCsv([HEADER, ...rows])) })

  async function searchCallsFor(path: string) {
    await shop.purge()
    await shop.control('DELETE', 'stats/operations')
    const { status } = await get(shop, path)
    const { operations } = (await shop.control('GET', 'stats/operations')).shopify
    const calls = Object.entries<number>(operations).filter(([name]) => name.startsWith('Search'))
    return { status, calls: calls.reduce((sum, [, count]) => sum + count, 0) }
  }

  it('spends a few calls at most on a deep page of a search', async () => {
    expect(await searchCallsFor('/search?q=product&page=41')).toEqual({ status: 200, calls: 5 })
    expect(await searchCallsFor('/search?q=product&page=101')).toEqual({ status: 404, calls: 0 })
  })

  it('says when it cannot keep a sort, and takes it out of the address', async () => {
    const filter = '/collections/all?filter.v.price.lte=2000'
    const { status, location } = await get(shop, `${filter}&sort_by=title-ascending`)
    expect([status, location]).toEqual([302, `${filter}&sort_dropped=1`])

    const { listing } = await viewOf(shop, location!)
    expect(listing.notice).toContain('cannot be sorted that way')
    expect(listing.total).toEqual({ count: 2000, exact: true })
    expect(listing.sorts.map(({ sort }) => sort)).toEqual(['featured', 'price_asc', 'price_desc'])
  })

  it('answers the canonical address of its last page', async () => {
    const { listing } = await viewOf(shop, '/collections/all?page=105')
    expect(listing.products).toHaveLength(4)
    expect(listing.paging).toMatchObject({ pages: 105, next: null })
  })
})
