import { expect, it } from 'vitest'
import { productJsonLd } from '#vetrina/server/lib/views/product-json-ld'
import type { OfferedVariant } from '#vetrina/server/lib/commerce/offered-variants'
import type { ProductRating, SelectedOption } from '#vetrina/shared/product'

const dollars = (amount: string) => ({ amount, currencyCode: 'USD' })
const urlOf = (options: SelectedOption[]) => `/p?${options.map(({ value }) => value).join('&')}`
const MUG = {
  id: 'gid://shopify/Product/7',
  options: [],
  offeredVariants: [],
  title: 'Mug',
  description: '',
  vendor: '',
  media: [],
  requiresSellingPlan: false,
}
const VARIANT = { sku: null, available: true, price: dollars('24.0'), sellingPlans: [] }

function describeMug(product: object, variant: object, rating?: ProductRating) {
  const chosen = { ...VARIANT, ...variant } as unknown as OfferedVariant
  return productJsonLd({ ...MUG, ...product }, { variant: chosen, rating, urlOf })
}

it.each([
  ['AB 12', 'AB12'],
  ['AB\u00A0\u200B12\t', 'AB12'],
  [' ', undefined],
  ['X'.repeat(51), undefined],
])('writes the SKU %j as %j', (sku, expected) => {
  expect(describeMug({}, { sku })).toMatchObject({ sku: expected })
})

it("cuts texts to Google's limits between characters, and leaves out what is empty", () => {
  const long = {
    title: '🍵'.repeat(200),
    description: `a\u0000b\n${'c'.repeat(6000)}`,
    vendor: ' ',
  }
  expect(describeMug(long, {})).toMatchObject({
    name: '🍵'.repeat(150),
    description: `a b ${'c'.repeat(4996)}`,
    brand: undefined,
    image: undefined,
  })
})

it.each([
  [{ available: true }, 'InStock'],
  [{ available: false }, 'OutOfStock'],
  [{ available: true, backordered: true }, 'BackOrder'],
])('offers %j as %s', (variant, availability) => {
  expect(describeMug({}, variant)).toMatchObject({
    offers: { '@type': 'Offer', 'availability': `https://schema.org/${availability}` },
  })
})

it('offers a subscription-only product at a price that it can be bought for', () => {
  const variant = { sellingPlans: [{ price: dollars('21.6') }] }
  expect(describeMug({ requiresSellingPlan: true }, variant)).toMatchObject({
    offers: { price: '21.6' },
  })
  expect(describeMug({}, variant)).toMatchObject({ offers: { price: '24.0' } })
})

it('describes no product whose price is zero', () => {
  expect(describeMug({}, { price: dollars('0.0') })).toBeUndefined()
})

it.each([
  ['4006381333931', '4006381333931'],
  ['036000291452', '036000291452'],
  ['4006381333932', undefined],
  ['shelf 12', undefined],
])('writes the barcode %j as the GTIN %j', (barcode, gtin) => {
  expect(describeMug({}, { barcode })).toMatchObject({ gtin })
})

it('gives a rating only with its count', () => {
  const rating = { value: 4.5, min: 1, max: 5 }
  expect(describeMug({}, {}, rating)).toMatchObject({ aggregateRating: undefined })
  expect(describeMug({}, {}, { ...rating, count: 9 })).toMatchObject({
    aggregateRating: { ratingValue: 4.5, worstRating: 1, bestRating: 5, ratingCount: 9 },
  })
})

function variantOf(number: number, glaze: string, sku: string | null, amount = '24.0') {
  const options = [
    { name: 'Glaze', value: glaze },
    { name: 'Größe', value: 'L' },
    { name: 'Handle', value: 'Left' },
  ]
  const id = `gid://shopify/ProductVariant/${number}`
  return { ...VARIANT, id, sku, options, price: dollars(amount) }
}

const GLAZED = {
  options: [
    { name: 'Glaze', values: [{ swatch: { color: '#123' } }] },
    { name: 'Größe', values: [] },
    { name: 'Handle', values: [] },
  ],
  offeredVariants: [
    variantOf(1, 'Moss', 'SAME'),
    variantOf(2, 'Ink', 'SAME'),
    variantOf(3, 'Oat', 'OAT'),
    variantOf(4, 'Sample', 'FREE', '0.0'),
  ],
}

it("groups the variants that have a price, each with an id of its own, the page's first", () => {
  expect(describeMug(GLAZED, variantOf(3, 'Oat', 'OAT'))).toMatchObject({
    '@type': 'ProductGroup',
    'productGroupID': '7',
    'variesBy': ['https://schema.org/color', 'https://schema.org/size'],
    'hasVariant': [
      { name: 'Mug – Oat / L / Left', sku: 'OAT', size: 'L', offers: { url: '/p?Oat&L&Left' } },
      { sku: '1', color: 'Moss' },
      { sku: '2', color: 'Ink' },
    ],
  })
})

it("adds the page's variant when it is not among the first", () => {
  expect(describeMug(GLAZED, variantOf(2000, 'Tide', null))).toMatchObject({
    hasVariant: [{ sku: '2000', color: 'Tide' }, {}, {}, {}],
  })
})
