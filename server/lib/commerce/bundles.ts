import type { FragmentOf } from 'gql.tada'
import { productPath } from '#vetrina/shared/paths'
import type { BundlePart } from '#vetrina/shared/product'
import { ImageFields } from './fragments'
import { graphql } from './graphql'
import { fullTitle, realOptions } from './variant-names'

export const PartFields = graphql(
  `
    fragment PartFields on ProductVariant {
      selectedOptions {
        name
        value
      }
      image {
        ...ImageFields
      }
      product {
        id
        handle
        title
      }
    }
  `,
  [ImageFields],
)

export function toPart(variant: FragmentOf<typeof PartFields>, quantity: number): BundlePart {
  const options = realOptions(variant.selectedOptions)
  return {
    title: fullTitle(variant.product.title, options),
    path: productPath(variant.product.handle, options),
    image: variant.image,
    quantity,
  }
}
