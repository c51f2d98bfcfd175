import type { FragmentOf } from 'gql.tada'
import { LONG_FACET } from '#vetrina/shared/collection'
import type { Facet, FacetValue, Listing } from '#vetrina/shared/collection'
import { toSwatch } from '../fragments'
import { graphql } from '../graphql'
import { hasPriceLimit, isSameParam, OPTION_PREFIX, toParam } from './filters'
import type { Filtering, FilterParam, ProductFilter } from './filters'
import { inNaturalOrder, isSize } from './natural-order'

/** Shopify gives no more values than this for one filter, and does not say that there are more. */
const MAX_VALUES = 100

export const FilterFields = graphql(`
  fragment FilterFields on Filter {
    id
    label
    type
    values {
      label
      count
      input
      swatch {
        color
        image {
          image {
            url
          }
        }
      }
    }
  }
`)

export type ShopifyFilter = FragmentOf<typeof FilterFields>

interface FacetContext {
  filtering: Filtering
  total: Listing['total']
  languageTag: string
}

/** The schema says JSON, and Shopify sends a string of it. */
function readInput(input: unknown): ProductFilter {
  return (typeof input === 'string' ? JSON.parse(input) : input) as ProductFilter
}

function toPriceFacet(filter: ShopifyFilter, { filtering, total }: FacetContext): Facet {
  const [range] = filter.values
  const highest = range ? readInput(range.input).price?.max : null
  return {
    kind: 'price',
    id: filter.id,
    label: filter.label,
    min: filtering.min,
    max: filtering.max,
    highest: highest || null,
    narrows: hasPriceLimit(filtering) || total.count > 1,
  }
}

function toCheckbox(
  value: ShopifyFilter['values'][number],
  filtering: Filtering,
): FacetValue | null {
  const param = toParam(readInput(value.input))
  if (!param) return null
  return {
    param: param.name,
    value: param.value,
    label: value.label,
    count: value.count,
    checked: filtering.params.some((ticked) => isSameParam(ticked, param)),
    ...toSwatch(value.swatch?.color, value.swatch?.image?.image?.url),
  }
}

/** A short list of words stays as it is, since the merchant may have arranged it. */
function inShoppersOrder(values: FacetValue[], languageTag: string): FacetValue[] {
  const sizes = values.filter(({ label }) => isSize(label))
  const isMostlySizes = sizes.length > values.length / 2
  return isMostlySizes || values.length > LONG_FACET ? inNaturalOrder(values, languageTag) : values
}

function canNarrow(values: FacetValue[], total: Listing['total']): boolean {
  if (values.some(({ checked }) => checked)) return true
  const counts = values.map(({ count }) => count).filter((count) => count > 0)
  return counts.some((count) => count < total.count) || (!total.exact && counts.length > 1)
}

function toListFacet(filter: ShopifyFilter, context: FacetContext): Facet | null {
  const values = filter.values.flatMap((value) => toCheckbox(value, context.filtering) ?? [])
  if (!values.length) return null
  return {
    kind: 'list',
    id: filter.id,
    label: filter.label,
    values: inShoppersOrder(values, context.languageTag),
    isCut: filter.values.length >= MAX_VALUES,
    narrows: canNarrow(values, context.total),
  }
}

/** In the merchant's order, except that those which cannot narrow the list come last. */
export function toFacets(filters: readonly ShopifyFilter[], context: FacetContext): Facet[] {
  const facets = filters.flatMap((filter) => {
    if (filter.type === 'PRICE_RANGE') return toPriceFacet(filter, context)
    return toListFacet(filter, context) ?? []
  })
  return [...facets.filter(({ narrows }) => narrows), ...facets.filter(({ narrows }) => !narrows)]
}

/** Options count as one kind, since a link may name one in another language than its facet does. */
function kindOf(paramName: string): string {
  return paramName.startsWith(OPTION_PREFIX) ? OPTION_PREFIX : paramName.toLowerCase()
}

/**
 * Shopify ignores a filter that the shop does not offer. One that it applied has a facet, since the
 * products found have its value. An empty list, or one without facets, proves nothing.
 */
export function appliedParams(
  params: FilterParam[],
  facets: Facet[],
  productCount: number,
): FilterParam[] {
  if (!productCount || !facets.length) return params
  const checkboxes = facets.flatMap((facet) => (facet.kind === 'list' ? facet.values : []))
  const offeredKinds = new Set(checkboxes.map(({ param }) => kindOf(param)))
  return params.filter(({ name }) => offeredKinds.has(kindOf(name)))
}
