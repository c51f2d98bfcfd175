import { handleize } from '../../catalog/handle'
import type { ApiObject } from '../graphql/api'
import { notImplemented } from '../graphql/errors'
import { majorUnits, priceIn } from './money'
import type { Currency } from './money'
import { hasOptions, isAvailable, wordOf } from './product'
import type { Product, Variant } from './product'
import { compareText } from './text'

const MAX_FILTERS = 25
const MAX_FILTER_VALUES = 100
const AVAILABILITY = 'filter.v.availability'
const PRICE = 'filter.v.price'
const PRODUCT_TYPE = 'filter.p.product_type'
const VENDOR = 'filter.p.vendor'

const LABELS: Record<string, Record<string, string>> = {
  DE: {
    'Availability': 'Verfügbarkeit',
    'In stock': 'Auf Lager',
    'Out of stock': 'Nicht vorrätig',
    'Price': 'Preis',
    'Product type': 'Produkttyp',
    'Brand': 'Marke',
  },
}

export interface ProductFilter {
  available?: boolean | null
  price?: { min?: number | null; max?: number | null } | null
  productType?: string | null
  productVendor?: string | null
  tag?: string | null
  variantOption?: { name: string; value: string } | null
}

interface Locale {
  currency: Currency
  language: string
}
type Check = (product: Product, variant: Variant) => boolean
interface FacetValue {
  id: string
  label: string
  input: ProductFilter
  color?: string
  count: number
  lastCounted?: Product
}
interface Facet {
  label: string
  values: Map<string, FacetValue>
}

function optionFilterId(name: string): string {
  return `filter.v.option.${name.toLowerCase()}`
}

function same(a: string, b: string): boolean {
  return a === b || a.toLowerCase() === b.toLowerCase()
}

function checksOf(filter: ProductFilter, { currency, language }: Locale): [string, Check][] {
  const { available, price, productType, productVendor, tag, variantOption, ...others } = filter
  const unknown = Object.entries(others).find(([, value]) => value != null)
  if (unknown) throw notImplemented(`ProductFilter.${unknown[0]}`)

  const checks: [string, Check][] = []
  if (available != null)
    checks.push([AVAILABILITY, (_, variant) => isAvailable(variant) === available])
  if (productType != null)
    checks.push([
      PRODUCT_TYPE,
      (product) => same(wordOf(product, product.productType, language), productType),
    ])
  if (productVendor != null) checks.push([VENDOR, (product) => same(product.vendor, productVendor)])
  if (tag != null)
    checks.push(['filter.p.tag', (product) => product.tags.some((own) => same(own, tag))])
  if (price) {
    checks.push([
      PRICE,
      (_, variant) => {
        const amount = majorUnits(priceIn(variant.price, currency), currency)
        return amount >= (price.min ?? 0) && amount <= (price.max ?? Infinity)
      },
    ])
  }
  if (variantOption) {
    checks.push([
      optionFilterId(variantOption.name),
      (product, variant) =>
        product.options.some(
          ({ name }, index) =>
            same(wordOf(product, name, language), variantOption.name) &&
            same(wordOf(product, variant.optionValues[index]!, language), variantOption.value),
        ),
    ])
  }
  return checks
}

/** Gives the ids of the filters that a variant fails. Values of one filter are alternatives. */
function compileFilters(
  filters: ProductFilter[],
  locale: Locale,
): (product: Product, variant: Variant) => string[] {
  const groups = new Map<string, Check[]>()
  for (const [id, check] of filters.flatMap((filter) => checksOf(filter, locale)))
    groups.set(id, [...(groups.get(id) ?? []), check])
  const ids = [...groups.keys()]
  return (product, variant) =>
    ids.filter((id) => !groups.get(id)!.some((check) => check(product, variant)))
}

/** One and the same variant must pass every filter. */
export function applyFilters(
  products: Product[],
  filters: ProductFilter[],
  locale: Locale,
): Product[] {
  if (!filters.length) return products
  const failed = compileFilters(filters, locale)
  return products.filter((product) =>
    product.variants.some((variant) => !failed(product, variant).length),
  )
}

function listFilter(id: string, { label, values }: Facet): ApiObject {
  const listed = [...values.values()]
  if (id === PRODUCT_TYPE || id === VENDOR) listed.sort((a, b) => compareText(a.label, b.label))
  return {
    id,
    label,
    type: 'LIST',
    presentation: listed.some((value) => value.color) ? 'SWATCH' : 'TEXT',
    values: listed
      .slice(0, MAX_FILTER_VALUES)
      .map(({ id: valueId, label: valueLabel, count, input, color }) => ({
        id: `${id}.${valueId}`,
        label: valueLabel,
        count,
        input: JSON.stringify(input),
        image: null,
        swatch: color ? { color, image: null } : null,
      })),
  }
}

/** A value's count is the number of products that it would show, given the choices in the other filters. */
export function describeFilters(
  products: Product[],
  filters: ProductFilter[],
  locale: Locale,
): ApiObject[] {
  const { currency, language } = locale
  const say = (label: string): string => LABELS[language]?.[label] ?? label
  const failedBy = compileFilters(filters, locale)
  const availability: Facet = {
    label: say('Availability'),
    values: new Map(
      [true, false].map((available) => [
        String(available),
        {
          id: available ? '1' : '0',
          label: say(available ? 'In stock' : 'Out of stock'),
          input: { available },
          count: 0,
        },
      ]),
    ),
  }
  const facets = new Map([[AVAILABILITY, availability]])
  let highest = 0

  for (const product of products) {
    const word = (text: string): string => wordOf(product, text, language)
    const productType = word(product.productType)
    const options = hasOptions(product) ? product.options : []
    for (const variant of product.variants) {
      const failed = failedBy(product, variant)
      const tally = (
        id: string,
        label: string,
        text: string,
        input: ProductFilter,
        color?: string,
      ): void => {
        if (!text) return
        const { values } = facets.get(id) ?? facets.set(id, { label, values: new Map() }).get(id)!
        const key = text.toLowerCase()
        const value =
          values.get(key) ??
          values.set(key, { id: handleize(text), label: text, input, color, count: 0 }).get(key)!
        if (value.lastCounted === product || failed.some((other) => other !== id)) return
        value.lastCounted = product
        value.count++
      }
      highest = Math.max(highest, priceIn(variant.price, currency))
      tally(AVAILABILITY, availability.label, String(isAvailable(variant)), {})
      tally(PRODUCT_TYPE, say('Product type'), productType, { productType })
      tally(VENDOR, say('Brand'), product.vendor, { productVendor: product.vendor })
      options.forEach((option, index) => {
        const own = variant.optionValues[index]!
        const variantOption = { name: word(option.name).toLowerCase(), value: word(own) }
        tally(
          optionFilterId(variantOption.name),
          word(option.name),
          variantOption.value,
          { variantOption },
          option.swatches?.[own],
        )
      })
    }
  }

  const range = {
    id: PRICE,
    label: say('Price'),
    count: 0,
    input: JSON.stringify({ price: { min: 0, max: majorUnits(highest, currency) } }),
    image: null,
    swatch: null,
  }
  const [first, ...others] = [...facets]
    .slice(0, MAX_FILTERS - 1)
    .map(([id, facet]) => listFilter(id, facet))
  return [
    first!,
    { id: PRICE, label: range.label, type: 'PRICE_RANGE', presentation: null, values: [range] },
    ...others,
  ]
}
