import type { FragmentOf } from 'gql.tada'
import type { Facet } from '#vetrina/shared/collection'
import { PRICE_PARAMS } from '#vetrina/shared/collection'
import { quoted } from './batches'
import { toSwatch } from './fragments'
import { graphql } from './graphql'

/* Filters have the parameters that Shopify's themes give them, so a theme's links keep working. */

export type ProductFilter = ReturnType<typeof graphql.scalar<'ProductFilter'>>

export type FilterParam = [name: string, value: string]

const TEXT_FILTERS = {
  'filter.p.vendor': 'productVendor',
  'filter.p.product_type': 'productType',
  'filter.p.tag': 'tag',
} as const
const METAFIELD_FILTERS = {
  'filter.p.m': 'productMetafield',
  'filter.v.m': 'variantMetafield',
  'filter.v.t': 'taxonomyMetafield',
} as const
const OPTION_PREFIX = 'filter.v.option.'
const AVAILABILITY_PARAM = 'filter.v.availability'
const CATEGORY_PARAM = 'filter.p.t.category'

/** The filter that a checkbox's parameter stands for. */
function toFilter([name, value]: FilterParam): ProductFilter | null {
  if (!value) return null
  if (name === AVAILABILITY_PARAM)
    return value === '1' || value === '0' ? { available: value === '1' } : null
  if (name === CATEGORY_PARAM) return { category: { id: value } }
  if (name.startsWith(OPTION_PREFIX) && name !== OPTION_PREFIX)
    return { variantOption: { name: name.slice(OPTION_PREFIX.length), value } }
  if (Object.hasOwn(TEXT_FILTERS, name))
    return { [TEXT_FILTERS[name as keyof typeof TEXT_FILTERS]]: value }
  const [, prefix, namespace, key] =
    /^(filter\.(?:p\.m|v\.m|v\.t))\.([^.]+)\.([^.]+)$/.exec(name) ?? []
  return prefix
    ? { [METAFIELD_FILTERS[prefix as keyof typeof METAFIELD_FILTERS]]: { namespace, key, value } }
    : null
}

function toParam(filter: ProductFilter): FilterParam | null {
  if (typeof filter.available === 'boolean')
    return [AVAILABILITY_PARAM, filter.available ? '1' : '0']
  if (filter.category) return [CATEGORY_PARAM, filter.category.id]
  if (filter.variantOption)
    return [OPTION_PREFIX + filter.variantOption.name, filter.variantOption.value]
  for (const [name, field] of Object.entries(TEXT_FILTERS)) {
    if (filter[field]) return [name, filter[field]]
  }
  for (const [prefix, field] of Object.entries(METAFIELD_FILTERS)) {
    if (filter[field])
      return [`${prefix}.${filter[field].namespace}.${filter[field].key}`, filter[field].value]
  }
  return null
}

export interface Filtering {
  /** The checkboxes that are ticked. */
  params: FilterParam[]
  min: number | null
  max: number | null
}

function readPrice(text: string | null): number | null {
  return text && /^\d{1,12}(?:[.,]\d{1,4})?$/.test(text) ? Number(text.replace(',', '.')) : null
}

/** Parameters that are no filter, or have no usable value, are ignored. */
export function readFiltering(query: URLSearchParams): Filtering {
  const [min, max] = [
    readPrice(query.get(PRICE_PARAMS.min)),
    readPrice(query.get(PRICE_PARAMS.max)),
  ]
  const params = [...query].filter(
    (param, index, all) =>
      toFilter(param) && all.findIndex((other) => isSameParam(param, other)) === index,
  )
  return min !== null && max !== null && min > max
    ? { params, min: max, max: min }
    : { params, min, max }
}

/** Themes write option names in lower case. */
export function isSameParam(a: FilterParam, b: FilterParam): boolean {
  return a[0].toLowerCase() === b[0].toLowerCase() && a[1].toLowerCase() === b[1].toLowerCase()
}

export function toFilters({ params, min, max }: Filtering): ProductFilter[] {
  const price = { ...(min !== null && { min }), ...(max !== null && { max }) }
  return [
    ...params.flatMap((param) => toFilter(param) ?? []),
    ...(min !== null || max !== null ? [{ price }] : []),
  ]
}

const CATALOG_FIELDS: Record<string, string> = {
  [AVAILABILITY_PARAM]: 'available_for_sale',
  'filter.p.vendor': 'vendor',
  'filter.p.product_type': 'product_type',
  'filter.p.tag': 'tag',
}

/** The filters in the search syntax of the root `products`, or null when it cannot express them. */
export function toCatalogQuery({ params, min, max }: Filtering): string | null {
  // It would compare prices in the shop's currency, not the market's.
  if (min !== null || max !== null) return null
  const terms = new Map<string, string[]>()
  for (const [name, value] of params) {
    const field = CATALOG_FIELDS[name]
    if (!field) return null
    const literal = name === AVAILABILITY_PARAM ? String(value === '1') : quoted(value)
    terms.set(field, [...(terms.get(field) ?? []), `${field}:${literal}`])
  }
  return [...terms.values()].map((group) => `(${group.join(' OR ')})`).join(' AND ')
}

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

/** The schema says JSON, and Shopify sends a string of it. */
function readInput(input: unknown): ProductFilter {
  return (typeof input === 'string' ? JSON.parse(input) : input) as ProductFilter
}

export function toFacets(
  filters: readonly FragmentOf<typeof FilterFields>[],
  { params, min, max }: Filtering,
): Facet[] {
  return filters.flatMap(({ id, label, type, values }): Facet | [] => {
    if (type === 'PRICE_RANGE')
      return {
        kind: 'price',
        id,
        label,
        min,
        max,
        highest: (values[0] && readInput(values[0].input).price?.max) || null,
      }
    const checkboxes = values.flatMap(({ label, count, input, swatch }) => {
      const param = toParam(readInput(input))
      if (!param) return []
      return {
        param: param[0],
        value: param[1],
        label,
        count,
        checked: params.some((ticked) => isSameParam(ticked, param)),
        ...toSwatch(swatch?.color, swatch?.image?.image?.url),
      }
    })
    return checkboxes.length ? { kind: 'list', id, label, values: checkboxes } : []
  })
}
