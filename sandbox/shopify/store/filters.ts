import { notImplemented } from '../graphql/errors'
import { majorUnits, priceIn } from './money'
import type { Currency } from './money'
import { isAvailable, selectedOptionsOf, wordOf } from './product'
import type { Product, Variant } from './product'

/** What a merchant can turn on in the Search & Discovery app. */
export const FILTER_KINDS = [
  'availability',
  'price',
  'productType',
  'vendor',
  'option',
  'tag',
] as const
export type FilterKind = (typeof FILTER_KINDS)[number]

/** A new Shopify shop has only the first two. */
export const DEFAULT_FILTERS: FilterKind[] = [
  'availability',
  'price',
  'productType',
  'vendor',
  'option',
]

export const FILTER_IDS = {
  availability: 'filter.v.availability',
  price: 'filter.v.price',
  productType: 'filter.p.product_type',
  vendor: 'filter.p.vendor',
  tag: 'filter.p.tag',
}

export interface ProductFilter {
  available?: boolean | null
  price?: { min?: number | null; max?: number | null } | null
  productType?: string | null
  productVendor?: string | null
  tag?: string | null
  variantOption?: { name: string; value: string } | null
}

export interface FilterContext {
  currency: Currency
  language: string
  enabled: FilterKind[]
}

type VariantTest = (product: Product, variant: Variant) => boolean

interface Condition {
  kind: FilterKind
  filterId: string
  test: VariantTest
}

export function optionFilterId(name: string): string {
  return `filter.v.option.${name.toLowerCase()}`
}

function equalIgnoringCase(a: string, b: string): boolean {
  return a === b || a.toLowerCase() === b.toLowerCase()
}

function conditionsOf(filter: ProductFilter, { currency, language }: FilterContext): Condition[] {
  const { available, price, productType, productVendor, tag, variantOption, ...others } = filter
  for (const [name, value] of Object.entries(others)) {
    if (value != null) throw notImplemented(`ProductFilter.${name}`)
  }

  const conditions: Condition[] = []
  function add(kind: keyof typeof FILTER_IDS, test: VariantTest): void {
    conditions.push({ kind, filterId: FILTER_IDS[kind], test })
  }

  if (available != null) {
    add('availability', (_product, variant) => isAvailable(variant) === available)
  }
  if (productType != null) {
    add('productType', (product) =>
      equalIgnoringCase(wordOf(product, product.productType, language), productType),
    )
  }
  if (productVendor != null) {
    add('vendor', (product) => equalIgnoringCase(product.vendor, productVendor))
  }
  if (tag != null) {
    add('tag', (product) => product.tags.some((own) => equalIgnoringCase(own, tag)))
  }
  if (price) {
    add('price', (_product, variant) => {
      const amount = majorUnits(priceIn(variant.price, currency), currency)
      return amount >= (price.min ?? 0) && amount <= (price.max ?? Infinity)
    })
  }
  if (variantOption) {
    const test: VariantTest = (product, variant) =>
      selectedOptionsOf(product, variant, language).some(
        ({ name, value }) =>
          equalIgnoringCase(name, variantOption.name) &&
          equalIgnoringCase(value, variantOption.value),
      )
    conditions.push({ kind: 'option', filterId: optionFilterId(variantOption.name), test })
  }
  return conditions
}

/**
 * Returns a function that lists the ids of the filters that a variant fails. Values of one filter
 * are alternatives. A filter that the merchant has not enabled is ignored.
 */
export function compileFilters(
  filters: ProductFilter[],
  context: FilterContext,
): (product: Product, variant: Variant) => string[] {
  const conditions = filters
    .flatMap((filter) => conditionsOf(filter, context))
    .filter(({ kind }) => context.enabled.includes(kind))

  const testsByFilter = new Map<string, VariantTest[]>()
  for (const { filterId, test } of conditions) {
    const earlier = testsByFilter.get(filterId) ?? []
    testsByFilter.set(filterId, [...earlier, test])
  }

  return (product, variant) => {
    const failed: string[] = []
    for (const [filterId, tests] of testsByFilter) {
      if (!tests.some((test) => test(product, variant))) failed.push(filterId)
    }
    return failed
  }
}

/** One and the same variant must pass every filter. */
export function applyFilters(
  products: Product[],
  filters: ProductFilter[],
  context: FilterContext,
): Product[] {
  if (filters.length === 0) return products
  const failedFilters = compileFilters(filters, context)
  return products.filter((product) =>
    product.variants.some((variant) => failedFilters(product, variant).length === 0),
  )
}
