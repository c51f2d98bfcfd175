import { describe, expect, it } from 'vitest'
import { toFacets } from '#vetrina/server/lib/commerce/lists/facets'
import type { ShopifyFilter } from '#vetrina/server/lib/commerce/lists/facets'
import {
  readFiltering,
  toCatalogQuery,
  toFilter,
  toFilters,
  toParam,
} from '#vetrina/server/lib/commerce/lists/filters'
import { inNaturalOrder } from '#vetrina/server/lib/commerce/lists/natural-order'
import { translateParam } from '#vetrina/server/lib/commerce/lists/translate-filter'

const filtering = (query: string) => readFiltering(new URLSearchParams(query))

describe("a theme's parameters", () => {
  it.each([
    ['filter.v.availability', '0', { available: false }],
    ['filter.v.option.size', 'L', { variantOption: { name: 'size', value: 'L' } }],
    ['filter.p.vendor', 'Drift & Co', { productVendor: 'Drift & Co' }],
    ['filter.p.product_type', 'Vases', { productType: 'Vases' }],
    ['filter.p.tag', 'new', { tag: 'new' }],
    ['filter.p.t.category', 'aa-1', { category: { id: 'aa-1' } }],
    ['filter.p.m.a.b', 'c', { productMetafield: { namespace: 'a', key: 'b', value: 'c' } }],
    ['filter.v.t.a.b', 'c', { taxonomyMetafield: { namespace: 'a', key: 'b', value: 'c' } }],
  ])('turn %s into a filter and back', (name, value, filter) => {
    expect(toFilter({ name, value })).toEqual(filter)
    expect(toParam(filter)).toEqual({ name, value })
  })

  it.each([
    ['filter.v.availability=yes&filter.p.tag=&filter.v.option.=L&filter.p.m.a=b&constructor=x', []],
    ['filter.p.tag=new&filter.p.tag=NEW', [{ tag: 'new' }]],
    ['filter.v.price.gte=50&filter.v.price.lte=9,5', [{ price: { min: 9.5, max: 50 } }]],
    ['filter.v.price.gte=-1&filter.v.price.lte=0', [{ price: { max: 0 } }]],
  ])('read %s', (query, filters) => {
    expect(toFilters(filtering(query))).toEqual(filters)
  })

  it('narrow the catalog only by what its query reads in the same way', () => {
    const ticked = filtering(
      'filter.v.availability=0&filter.p.vendor=A"&filter.p.vendor=B&filter.p.product_type=C',
    )
    const vendors = '(vendor:"A\\"" OR vendor:"B")'
    expect(toCatalogQuery(ticked, { isTranslated: false })).toBe(
      `${vendors} AND (product_type:"C")`,
    )
    expect(toCatalogQuery(ticked, { isTranslated: true })).toBe(vendors)
  })
})

it.each([
  [['XXS', 'XS', 'S', 'S/M', 'M', 'L', 'XL', 'XXL', '3XL']],
  [['XSmall', 'Small', 'Medium', 'Medium/Large', 'Large', 'Extra Large', 'XX-Large']],
  [['1/4"', '1/2"', '8', '8.25', '8.5', '10', '32/30', '32/34', '148cm']],
  [['L', '9', 'Ébène', 'One size', 'Youth 2', 'Youth 10']],
])('orders %j', (labels) => {
  const reversed = labels.toReversed().map((label) => ({ label }))
  expect(inNaturalOrder(reversed, 'en').map(({ label }) => label)).toEqual(labels)
})

describe('the facets of five products', () => {
  function shopifyFilter(name: string, counts: [string, number][]): ShopifyFilter {
    const values = counts.map(([value, count]) => {
      const input = JSON.stringify({ variantOption: { name, value } })
      return { label: value, count, input, swatch: null }
    })
    return { id: name, label: name, type: 'LIST', values }
  }

  function facetsOf(filters: ShopifyFilter[], query = '') {
    const total = { count: 5, exact: true }
    return toFacets(filters, { filtering: filtering(query), total, languageTag: 'en' })
  }

  const maker = shopifyFilter('maker', [
    ['Kiln', 5],
    ['Other', 0],
  ])
  const glaze = shopifyFilter('glaze', [
    ['Moss', 1],
    ['Chalk', 5],
  ])

  it('put those that narrow first, and count one in use among them', () => {
    expect(facetsOf([maker, glaze])).toMatchObject([
      { id: 'glaze', narrows: true },
      { id: 'maker', narrows: false },
    ])
    expect(facetsOf([maker, glaze], 'filter.v.option.Maker=kiln')[0]?.id).toBe('maker')
  })

  it("keep the merchant's order of a few words", () => {
    expect(facetsOf([glaze])).toMatchObject([
      { isCut: false, values: [{ label: 'Moss' }, { label: 'Chalk' }] },
    ])
  })

  it('say that a hundred values may not be all', () => {
    const colours = Array.from({ length: 100 }, (_, index): [string, number] => [`C${index}`, 1])
    expect(facetsOf([shopifyFilter('colour', colours)])).toMatchObject([{ isCut: true }])
  })
})

describe('a filter in another language', () => {
  const names = (productType: string, option: string, value: string) => [
    {
      id: '1',
      handle: 'x',
      productType,
      options: [{ name: option, values: [{ id: 'a', name: value }] }],
    },
  ]
  const english = names('Vases', 'Glaze', 'Moss')
  const german = names('Vasen', 'Glasur', 'Moos')

  it.each([
    ['filter.v.option.glaze', 'Moss', { name: 'filter.v.option.glasur', value: 'Moos' }],
    ['filter.p.product_type', 'Vases', { name: 'filter.p.product_type', value: 'Vasen' }],
    ['filter.p.vendor', 'Kiln', { name: 'filter.p.vendor', value: 'Kiln' }],
    ['filter.p.m.custom.safe', 'true', { name: 'filter.p.m.custom.safe', value: 'true' }],
    ['filter.p.m.custom.clay', 'Stoneware', undefined],
    ['filter.v.option.glaze', 'Plaid', undefined],
  ])('turns %s=%s into %j', (name, value, expected) => {
    expect(translateParam({ name, value }, english, german)).toEqual(expected)
  })
})
