import { expect, it } from 'vitest'
import { productJsonLd } from '#vetrina/server/lib/views/product-json-ld'
import type { Variant } from '#vetrina/shared/product'

const dollars = (amount: string) => ({ amount, currencyCode: 'USD' })
const URLS = { product: 'https://shop.test/p', offer: 'https://shop.test/p?Size=L' }
const MUG = { title: 'Mug', description: '', vendor: '', media: [], requiresSellingPlan: false }
const VARIANT = { sku: null, available: true, price: dollars('24.0'), sellingPlans: [] }

function describeMug(product: object, variant: object) {
  const chosen = { ...VARIANT, ...variant } as unknown as Variant
  return productJsonLd({ ...MUG, ...product }, chosen, URLS)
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
