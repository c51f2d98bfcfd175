import fc from 'fast-check'
import { beforeAll, describe, expect, it } from 'vitest'
import type { Listing } from '#vetrina/shared/collection'
import type { ProductCardData } from '#vetrina/shared/product'
import { matchingVariants, paramsOf, readProducts } from '../support/catalog-reading'
import type { CsvProduct, Ticks } from '../support/catalog-reading'
import { largeCatalog } from '../support/catalogs'
import { useShop, viewOf } from '../support/http'
import { sharedCatalog } from '../support/shop'

const RUNS = { seed: 2026, numRuns: 25, endOnFailure: true }
const SORTS = [
  'manual',
  'best-selling',
  'created-ascending',
  'created-descending',
  'price-ascending',
  'price-descending',
  'title-ascending',
  'title-descending',
]
const PARAMS = [
  'filter.v.availability',
  'filter.p.vendor',
  'filter.p.product_type',
  'filter.v.option.size',
  'filter.v.option.color',
]

/** The values come from one or two variants, so that most lists are not empty. */
function arbitraryTicks(products: CsvProduct[]): fc.Arbitrary<Ticks> {
  const variants = products.flatMap((product) =>
    product.variants.map((variant) => paramsOf(product, variant)),
  )
  const limit = (...prices: number[]) => fc.constantFrom(undefined, undefined, ...prices)
  return fc
    .record({
      sources: fc.array(fc.constantFrom(...variants), { minLength: 1, maxLength: 2 }),
      params: fc.subarray(PARAMS, { maxLength: 2 }),
      min: limit(35, 125),
      max: limit(200, 99_999),
    })
    .map(({ sources, params, min, max }) => {
      const values: Ticks['values'] = {}
      for (const param of params) {
        const ticked = new Set(sources.flatMap((source) => source[param] || []))
        if (ticked.size) values[param] = [...ticked]
      }
      return { values, min, max }
    })
}

function toQuery({ values, min, max }: Ticks, sort: string) {
  const query = new URLSearchParams({ sort_by: sort })
  for (const [param, ticked] of Object.entries(values))
    for (const value of ticked) query.append(param, value)
  if (min) query.set('filter.v.price.gte', String(min))
  if (max) query.set('filter.v.price.lte', String(max))
  return query
}

const lowestPrice = (variants: { price: number }[]) =>
  Math.min(...variants.map(({ price }) => price))
const handlesOf = (products: { handle: string }[]) => products.map(({ handle }) => handle)

function expectCardOfMatch(card: ProductCardData, product: CsvProduct, ticks: Ticks) {
  const matching = matchingVariants(product, ticks)
  if (matching.length === product.variants.length) {
    expect(Number(card.price.amount)).toBe(lowestPrice(matching))
    return
  }
  const inStock = matching.filter((variant) => variant.inStock)
  const price = lowestPrice(inStock.length ? inStock : matching)
  const options = card.selectedOptions.map(({ name, value }) => [name.toLowerCase(), value])
  expect(Number(card.price.amount)).toBe(price)
  expect(matching).toContainEqual({
    options: Object.fromEntries(options),
    price,
    inStock: card.available,
  })
}

describe.each([
  ['a generated catalog', largeCatalog()],
  ['snowdevil.csv', sharedCatalog('snowdevil.csv')],
])('the lists of %s', (_, catalog) => {
  if (!catalog) {
    it.skip('need that file beside the checkout')
    return
  }
  const shop = useShop({ catalog })
  const products = readProducts(catalog)
  const byHandle = new Map(products.map((product) => [product.handle, product]))
  const productOf = ({ handle }: ProductCardData) => byHandle.get(handle)!
  const matching = (ticks: Ticks) =>
    products.filter((product) => matchingVariants(product, ticks).length)

  beforeAll(async () => {
    await shop.control('POST', 'collections', { handle: 'everything', title: 'Everything' })
  })

  /** Follows the links to the next page, as a shopper does. */
  async function pagesFrom(path: string): Promise<Listing[]> {
    const listing: Listing = (await viewOf(shop, path)).listing
    const later = listing.paging.next ? await pagesFrom(listing.paging.next) : []
    return [listing, ...later]
  }

  /** The file gives prices and titles. For the other orders, the unfiltered list is the measure. */
  async function expectInOrder(cards: ProductCardData[], list: string, sort: string) {
    const ascending = sort.endsWith('descending') ? cards.toReversed() : cards
    if (sort.startsWith('price')) {
      const prices = ascending.map((card) => lowestPrice(productOf(card).variants))
      expect(prices).toEqual(prices.toSorted((one, other) => one - other))
    } else if (sort.startsWith('title')) {
      const titles = ascending.map((card) => productOf(card).title.toLowerCase())
      expect(titles).toEqual(titles.toSorted(new Intl.Collator('en').compare))
    } else {
      const shown = handlesOf(cards)
      const whole = (await pagesFrom(`${list}?sort_by=${sort}`)).flatMap((page) => page.products)
      expect(shown).toEqual(handlesOf(whole).filter((handle) => shown.includes(handle)))
    }
  }

  function expectCounts({ facets }: Listing, ticks: Ticks) {
    const checkboxes = facets.flatMap((facet) => (facet.kind === 'list' ? facet.values : []))
    for (const { param, value, count } of checkboxes) {
      if (!PARAMS.includes(param)) continue
      const withValue = { ...ticks, values: { ...ticks.values, [param]: [value] } }
      expect(count, `the count of ${param}=${value}`).toBe(matching(withValue).length)
    }
  }

  it.each(['/collections/all', '/collections/everything'])(
    '%s shows, for any filters and sort, what the file says, in order',
    async (list) => {
      const property = fc.asyncProperty(
        arbitraryTicks(products),
        fc.constantFrom(...SORTS),
        async (ticks, sort) => {
          const pages = await pagesFrom(`${list}?${toQuery(ticks, sort)}`)
          const cards = pages.flatMap((page) => page.products)
          const expected = matching(ticks)

          expect(handlesOf(cards).sort()).toEqual(handlesOf(expected).sort())
          for (const { total, paging, sorts } of pages) {
            expect(total).toEqual({ count: expected.length, exact: true })
            expect(paging.pages).toBe(pages.length)
            expect(sorts.find(({ selected }) => selected)?.value).toBe(sort)
          }
          for (const card of cards) expectCardOfMatch(card, productOf(card), ticks)
          expectCounts(pages[0]!, ticks)
          await expectInOrder(cards, list, sort)
        },
      )
      await fc.assert(property, RUNS)
    },
  )

  it('give the same page by its number, by the link from before and by the link from after', async () => {
    const path = '/collections/all?filter.v.price.lte=99999&sort_by=price-descending'
    const pages = await pagesFrom(path)
    const byNumber: Listing = (await viewOf(shop, `${path}&page=11`)).listing
    const byPrevious: Listing = (await viewOf(shop, pages[11]!.paging.previous!)).listing
    expect(handlesOf(byNumber.products)).toEqual(handlesOf(pages[10]!.products))
    expect(handlesOf(byPrevious.products)).toEqual(handlesOf(pages[10]!.products))
  })
})
