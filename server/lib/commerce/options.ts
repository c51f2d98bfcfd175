import type { FragmentOf } from 'gql.tada'
import type { ProductOption } from './combinations'
import { toSwatch } from './fragments'
import { graphql } from './graphql'

export const OptionFields = graphql(`
  fragment OptionFields on ProductOption {
    name
    optionValues {
      id
      name
      swatch {
        color
        image {
          previewImage {
            url
          }
        }
      }
    }
  }
`)

type StoredOption = FragmentOf<typeof OptionFields>

/** Shopify gives a product without options this one. A real option may be called Title too. */
function isPlaceholder(options: readonly StoredOption[]): boolean {
  const values = options.flatMap((option) => option.optionValues)
  return values.length === 1 && values[0]?.name === 'Default Title'
}

export function toOptions(options: readonly StoredOption[]): ProductOption[] {
  if (isPlaceholder(options)) return []
  return options.map((option) => ({
    name: option.name,
    values: option.optionValues.map(({ id, name, swatch }) => ({
      id,
      name,
      ...toSwatch(swatch?.color, swatch?.image?.previewImage?.url),
    })),
  }))
}
