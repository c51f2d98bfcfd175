import type { FragmentOf } from 'gql.tada'
import type { SelectedOption, Variant } from '#vetrina/shared/product'
import { graphql } from './graphql'
import { toVariant, VariantFields } from './variants'

/** The variants that come with a product. All 2,048 would outweigh the page. */
export const OfferedVariantFields = graphql(
  `
    fragment OfferedVariantFields on Product {
      offeredVariants: variants(first: 30) {
        nodes {
          barcode
          ...VariantFields
        }
        pageInfo {
          hasNextPage
        }
      }
    }
  `,
  [VariantFields],
)

export interface OfferedVariant extends Variant {
  barcode?: string | null
  options: SelectedOption[]
}

type StoredOffers = FragmentOf<typeof OfferedVariantFields>['offeredVariants']

export function toOfferedVariants({ nodes }: StoredOffers): OfferedVariant[] {
  return nodes.map((variant) => ({
    ...toVariant(variant),
    barcode: variant.barcode,
    options: variant.selectedOptions,
  }))
}
