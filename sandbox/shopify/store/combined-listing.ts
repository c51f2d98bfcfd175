import type { CatalogOption } from '../../catalog/types'
import type { Product, Variant } from './product'

export interface ListingChild {
  product: Product
  /** Its value of the option that the parent adds. */
  value: string
}

function mergedOptions(children: ListingChild[]): CatalogOption[] {
  const valuesByName = new Map<string, Set<string>>()
  for (const { name, values } of children.flatMap(({ product }) => product.options)) {
    valuesByName.set(name, new Set([...(valuesByName.get(name) ?? []), ...values]))
  }
  return [...valuesByName].map(([name, values]) => ({ name, values: [...values] }))
}

export interface CombinedListing {
  /** The parent's option, and then the children's own. */
  options: CatalogOption[]
  /** Of all the children. Each keeps its id, which names its own product. */
  variants: Variant[]
}

export function combineChildren(optionName: string, children: ListingChild[]): CombinedListing {
  const added = { name: optionName, values: children.map(({ value }) => value) }
  // "Default Title" stands for no option at all, so the parent's option takes its place.
  const shared = mergedOptions(children).filter(({ values }) => values[0] !== 'Default Title')
  const variants = children.flatMap(({ product, value }) =>
    product.variants.map((variant) => ({
      ...variant,
      optionValues: [value, ...variant.optionValues.slice(0, shared.length)],
    })),
  )
  return { options: [added, ...shared], variants }
}
