import { handleize } from '../../catalog/handle'
import type { ApiObject } from '../graphql/api'
import { compileFilters, FILTER_IDS, optionFilterId } from './filters'
import type { FilterContext, FilterKind, ProductFilter } from './filters'
import { majorUnits, priceIn } from './money'
import { hasOptions, isAvailable, wordOf } from './product'
import type { Product, Variant } from './product'
import { compareText } from './text'

const MAX_FILTERS = 25
const MAX_FILTER_VALUES = 100
const ALPHABETICAL_KINDS: FilterKind[] = ['productType', 'vendor', 'tag']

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

/** One value of one filter, as a variant has it. */
interface Choice {
  kind: FilterKind
  filterId: string
  filterLabel: string
  label: string
  input: ProductFilter
  color?: string
}

interface FacetValue extends Choice {
  /** The products that choosing it would show. */
  products: Set<Product>
}

interface Facet {
  kind: FilterKind
  id: string
  label: string
  /** By label, in lower case. */
  values: Map<string, FacetValue>
}

function translate(label: string, language: string): string {
  return LABELS[language]?.[label] ?? label
}

function availabilityChoice(available: boolean, language: string): Choice {
  return {
    kind: 'availability',
    filterId: FILTER_IDS.availability,
    filterLabel: translate('Availability', language),
    label: translate(available ? 'In stock' : 'Out of stock', language),
    input: { available },
  }
}

function productChoices(product: Product, { language, enabled }: FilterContext): Choice[] {
  const choice = (
    kind: keyof typeof FILTER_IDS,
    filterLabel: string,
    label: string,
    input: ProductFilter,
  ): Choice => ({
    kind,
    filterId: FILTER_IDS[kind],
    filterLabel: translate(filterLabel, language),
    label,
    input,
  })
  const productType = wordOf(product, product.productType, language)
  const tags = enabled.includes('tag') ? product.tags : []
  return [
    choice('productType', 'Product type', productType, { productType }),
    choice('vendor', 'Brand', product.vendor, { productVendor: product.vendor }),
    ...tags.map((tag) => choice('tag', 'Tags', tag, { tag })),
  ]
}

function optionChoices(product: Product, variant: Variant, language: string): Choice[] {
  if (!hasOptions(product)) return []
  return product.options.map((option, index) => {
    const untranslated = variant.optionValues[index] ?? ''
    const name = wordOf(product, option.name, language)
    const value = wordOf(product, untranslated, language)
    return {
      kind: 'option',
      filterId: optionFilterId(name),
      filterLabel: name,
      label: value,
      input: { variantOption: { name: name.toLowerCase(), value } },
      color: option.swatches?.[untranslated],
    }
  })
}

/** Finds the choice's value among the facets, and adds it when it is new. */
function valueFor(facets: Map<string, Facet>, choice: Choice): FacetValue {
  const { kind, filterId: id, filterLabel: label } = choice
  const facet = facets.get(id) ?? { kind, id, label, values: new Map<string, FacetValue>() }
  facets.set(id, facet)

  const key = choice.label.toLowerCase()
  const value = facet.values.get(key) ?? { ...choice, products: new Set<Product>() }
  facet.values.set(key, value)
  return value
}

/** A value counts the products that it would show, given the choices in the other filters. */
function countFacets(
  products: Product[],
  filters: ProductFilter[],
  context: FilterContext,
): Facet[] {
  const { language, enabled } = context
  const failedFilters = compileFilters(filters, context)
  const facets = new Map<string, Facet>()
  // Availability comes first, and has both of its values even when one matches nothing.
  valueFor(facets, availabilityChoice(true, language))
  valueFor(facets, availabilityChoice(false, language))

  for (const product of products) {
    const ofProduct = productChoices(product, context)
    for (const variant of product.variants) {
      const failed = failedFilters(product, variant)
      const choices = [
        availabilityChoice(isAvailable(variant), language),
        ...ofProduct,
        ...optionChoices(product, variant, language),
      ]
      for (const choice of choices) {
        if (!choice.label) continue
        const value = valueFor(facets, choice)
        const passesOtherFilters = failed.every((filterId) => filterId === choice.filterId)
        if (passesOtherFilters) value.products.add(product)
      }
    }
  }
  return [...facets.values()].filter(({ kind }) => enabled.includes(kind))
}

function valueNode({ kind, filterId, label, input, color, products }: FacetValue): ApiObject {
  const suffix = kind === 'availability' ? Number(input.available) : handleize(label)
  return {
    id: `${filterId}.${suffix}`,
    label,
    count: products.size,
    input: JSON.stringify(input),
    image: null,
    swatch: color ? { color, image: null } : null,
  }
}

function listFilterNode(facet: Facet): ApiObject {
  const values = [...facet.values.values()]
  if (ALPHABETICAL_KINDS.includes(facet.kind)) values.sort((a, b) => compareText(a.label, b.label))
  return {
    id: facet.id,
    label: facet.label,
    type: 'LIST',
    presentation: values.some((value) => value.color) ? 'SWATCH' : 'TEXT',
    values: values.slice(0, MAX_FILTER_VALUES).map(valueNode),
  }
}

/** Its one value holds the range, which the other filters do not narrow. */
function priceFilterNode(products: Product[], { currency, language }: FilterContext): ApiObject {
  let highest = 0
  for (const variant of products.flatMap((product) => product.variants)) {
    highest = Math.max(highest, priceIn(variant.price, currency))
  }
  const id = FILTER_IDS.price
  const label = translate('Price', language)
  const input = JSON.stringify({ price: { min: 0, max: majorUnits(highest, currency) } })
  const range = { id, label, count: 0, input, image: null, swatch: null }
  return { id, label, type: 'PRICE_RANGE', presentation: null, values: [range] }
}

/** The filters that a list of products offers. `products` is the list before any filter. */
export function filterNodes(
  products: Product[],
  filters: ProductFilter[],
  context: FilterContext,
): ApiObject[] {
  const nodes = countFacets(products, filters, context).map(listFilterNode)
  if (context.enabled.includes('price')) {
    const afterAvailability = context.enabled.includes('availability') ? 1 : 0
    nodes.splice(afterAvailability, 0, priceFilterNode(products, context))
  }
  return nodes.slice(0, MAX_FILTERS)
}
