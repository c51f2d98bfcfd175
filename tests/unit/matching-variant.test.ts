import { expect, it } from 'vitest'
import { readFiltering } from '#vetrina/server/lib/commerce/lists/filters'
import { followVariant } from '#vetrina/server/lib/commerce/matching-variant'
import type { CardVariant } from '#vetrina/server/lib/commerce/matching-variant'
import type { ProductCardData } from '#vetrina/shared/product'

const picture = (url: string) => ({ url, alt: null, width: null, height: null })
const pricing = (amount: number) => ({
  price: { amount: String(amount), currencyCode: 'USD' },
  compareAtPrice: null,
  unitPrice: null,
})

function variant(glaze: string, size: string, price: number, available = true): CardVariant {
  const options = [
    { name: 'Glaze', value: glaze },
    { name: 'Size', value: size },
  ]
  return { options, available, image: picture(glaze), pricing: pricing(price), planPricings: [] }
}

const VARIANTS = [
  variant('Moss', 'S', 32),
  variant('Moss', 'L', 40),
  variant('Chalk', 'S', 32, false),
  variant('Chalk', 'M', 36),
  variant('Chalk', 'L', 40),
]
const CARD = {
  ...pricing(32),
  priceVaries: true,
  available: true,
  requiresSellingPlan: false,
  image: picture('Moss'),
  hoverImage: picture('Moss, styled'),
  options: [{ name: 'Glaze', values: [{ name: 'Moss' }, { name: 'Chalk' }, { name: 'Ink' }] }],
  selectedOptions: [],
} as unknown as ProductCardData

const filtering = (query: string) => readFiltering(new URLSearchParams(query))
const follow = (query: string, isWhole = true) =>
  followVariant(CARD, { variants: VARIANTS, isWhole }, filtering(query))

it.each([
  ['filter.v.option.glaze=chalk', 'Chalk M', '36', true],
  ['filter.v.option.size=L', 'Moss L', '40', false],
  ['filter.v.option.size=L&filter.v.option.glaze=Chalk', 'Chalk L', '40', false],
  ['filter.v.option.size=L&filter.v.option.size=M', 'Chalk M', '36', true],
  ['filter.v.price.gte=33&filter.v.price.lte=36', 'Chalk M', '36', false],
  ['filter.v.availability=0', 'Chalk S', '32', false],
])('shows for %s the variant %s at %s', (query, name, amount, priceVaries) => {
  const card = follow(query)
  expect(card.selectedOptions.map(({ value }) => value).join(' ')).toBe(name)
  expect(card).toMatchObject({
    price: { amount },
    priceVaries,
    available: name !== 'Chalk S',
    image: { url: name.split(' ')[0] },
    hoverImage: null,
  })
})

it('leaves a card alone when every variant matches', () => {
  expect(follow('filter.v.price.lte=99')).toEqual(CARD)
})

it('links to the ticked value when its variants are past those that were read', () => {
  expect(follow('filter.v.option.glaze=ink', false)).toEqual({
    ...CARD,
    selectedOptions: [{ name: 'Glaze', value: 'Ink' }],
  })
})

it('prices a subscription by its cheapest plan', () => {
  const variants = [{ ...variant('Moss', 'S', 24), planPricings: [pricing(22.8), pricing(21.6)] }]
  const card = { ...CARD, requiresSellingPlan: true }
  expect(followVariant(card, { variants, isWhole: true }, filtering(''))).toMatchObject({
    price: { amount: '21.6' },
    priceVaries: true,
    selectedOptions: [],
  })
})
