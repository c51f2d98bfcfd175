import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { namesOf } from '#vetrina/server/lib/commerce/combinations'
import type { Combination, ProductOption } from '#vetrina/server/lib/commerce/combinations'
import { productChoice, withVariantTable } from '#vetrina/server/lib/commerce/products'
import type { Product } from '#vetrina/server/lib/commerce/products'
import { productPath } from '#vetrina/shared/paths'
import type { ProductChoice, ProductMedia, Variant } from '#vetrina/shared/product'
import { galleryFor, predictChoice } from '#vetrina/shared/variant-choice'

const site = vi.hoisted(() => ({ draft: false, takesSignups: false }))
vi.mock('#vetrina/server/lib/settings', () => ({ takesRestockAlerts: () => site.takesSignups }))
vi.mock('#vetrina/server/lib/scope', () => ({ currentScope: () => site }))
vi.mock('#vetrina/server/lib/commerce/client', () => ({}))

const RUNS = { seed: 20270101, numRuns: 100 }
const OPTION_NAMES = ['Glaze', 'Width (")', 'constructor']
const VALUE_NAMES = ['S', '3" & up', 'a+b=c?']

const picture = (number: number) => ({ url: `/${number}.jpg`, alt: null, width: 8, height: 10 })
const dollars = (amount: number) => ({ amount: `${amount}.0`, currencyCode: 'USD' })
const pricing = (amount: number) => ({
  price: dollars(amount),
  compareAtPrice: null,
  unitPrice: null,
})
const MEDIA = [0, 1, 2].map((number): ProductMedia => ({ kind: 'image', image: picture(number) }))
const PLAN = { id: 'monthly', name: 'Monthly', description: null, ...pricing(9) }
const PART = { title: 'Lid', path: '/products/lid', image: null, quantity: 1 }

const anyVariant = fc.record({
  sku: fc.constantFrom(null, 'A', 'B'),
  available: fc.boolean(),
  price: fc.constantFrom(dollars(10), dollars(12)),
  compareAtPrice: fc.constantFrom(null, dollars(20)),
  // The last is not in the gallery.
  image: fc.constantFrom(null, picture(0), picture(1), picture(2), picture(3)),
  sellingPlans: fc.constantFrom([], [PLAN]),
  parts: fc.constantFrom(undefined, [PART]),
})

function combinationsOf(options: ProductOption[]): Combination[] {
  let combinations: Combination[] = [[]]
  for (const { values } of options) {
    combinations = combinations.flatMap((start) => values.map((_, index) => [...start, index]))
  }
  return combinations
}

/** `variants` go to the combinations in order. A null leaves its combination without one. */
function productOf(valueCounts: number[], variants: (Partial<Variant> | null)[]): Product {
  const options = valueCounts.map((count, position) => ({
    name: OPTION_NAMES[position]!,
    values: VALUE_NAMES.slice(0, count).map((name) => ({ id: name, name })),
  }))
  const allVariants = new Map<string, Variant>()
  for (const [index, combination] of combinationsOf(options).entries()) {
    const variant = variants[index]
    if (variant) allVariants.set(String(combination), { id: `v${index}`, ...variant } as Variant)
  }
  const existing = combinationsOf(options).filter((one) => allVariants.has(String(one)))
  const available = existing.filter((one) => allVariants.get(String(one))!.available)
  const combinations = { existing, available }
  const product = { handle: 'mug', options, allVariants, combinations, media: MEDIA, listing: [] }
  return product as unknown as Product
}

async function fromServer(product: Product, combination: Combination) {
  const choice = withVariantTable(await productChoice(product, combination), product)
  const view = { choice, ...galleryFor({ media: product.media }, choice.variant) }
  return JSON.parse(JSON.stringify(view)) as typeof view
}

it('gives the server’s choice and gallery for every combination, one click after another', async () => {
  const anyProduct = fc
    .tuple(
      fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 3 }),
      fc.array(fc.option(anyVariant), { minLength: 27, maxLength: 27 }),
    )
    .map(([valueCounts, variants]) => productOf(valueCounts, variants))
    .filter(({ allVariants }) => allVariants!.size > 1)

  const property = fc.asyncProperty(
    anyProduct,
    fc.nat(),
    fc.boolean(),
    async (product, start, takesSignups) => {
      site.takesSignups = takesSignups
      const combinations = combinationsOf(product.options)
      let shown = await fromServer(product, combinations[start % combinations.length]!)
      for (const combination of combinations) {
        const [, search] = productPath('mug', namesOf(product.options, combination)).split('?')
        const choice = predictChoice(shown.choice, search!)!
        shown = { choice, ...galleryFor(shown, choice.variant) }
        expect(shown).toEqual(await fromServer(product, combination))
      }
    },
  )
  await fc.assert(property, RUNS)
})

it('leads with the variant’s picture, and keeps the merchant’s order behind it', () => {
  const { media } = galleryFor({ media: MEDIA }, { image: picture(2) } as Variant)
  expect(media.map(({ image }) => image?.url)).toEqual(['/2.jpg', '/0.jpg', '/1.jpg'])
})

it.each(['', 'Glaze=Plaid', 'variant=7'])('leaves the query “%s” to the server', async (search) => {
  const { choice } = await fromServer(productOf([2], [{}, {}]), [0])
  expect(predictChoice(choice, search)).toBeUndefined()
})

it('sends once what all variants share', async () => {
  const { choice } = await fromServer(productOf([2], [pricing(10), pricing(10)]), [0])
  expect(choice.variantTable).toMatchObject({ shared: pricing(10) })
  expect(choice.variantTable?.own).toEqual({ 0: { id: 'v0' }, 1: { id: 'v1' } })
})

it.each([
  ['one variant', productOf([2], [{}]), false],
  ['too much to say', productOf([2], [{ sku: 'A'.repeat(30_000) }, { sku: 'B' }]), false],
  ['a draft', productOf([2], [{}, {}]), true],
])('sends no table for %s', (_, product, isDraft) => {
  site.draft = isDraft
  const choice = withVariantTable({ variant: null } as ProductChoice, product)
  site.draft = false
  expect(choice.variantTable).toBeUndefined()
})
