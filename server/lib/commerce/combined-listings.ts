import type { FragmentOf } from 'gql.tada'
import type { SelectedOption } from '#vetrina/shared/product'
import { storefront } from './client'
import { graphql } from './graphql'
import type { ListedVariant } from './listing-owners'

export const OwnerFields = graphql(`
  fragment OwnerFields on ProductVariant {
    selectedOptions {
      name
      value
    }
    product {
      id
      handle
    }
  }
`)

type OwnedVariant = FragmentOf<typeof OwnerFields>

function toListedVariant(variant: OwnedVariant): ListedVariant {
  return { options: variant.selectedOptions, handle: variant.product.handle }
}

/** Empty for an ordinary product, whose variants are all its own. */
export function toListing(productId: string, sample: (OwnedVariant | null)[]): ListedVariant[] {
  const variants = sample.filter((variant) => variant !== null)
  const isCombined = variants.some(({ product }) => product.id !== productId)
  return isCombined ? variants.map(toListedVariant) : []
}

const AdjacentVariants = graphql(
  `
    query AdjacentVariants(
      $id: ID!
      $options: [SelectedOptionInput!]
      $country: CountryCode
      $language: LanguageCode
    ) @inContext(country: $country, language: $language) {
      product(id: $id) {
        id
        selectedOrFirstAvailableVariant(selectedOptions: $options, ignoreUnknownOptions: true) {
          ...OwnerFields
        }
        adjacentVariants(selectedOptions: $options, ignoreUnknownOptions: true) {
          ...OwnerFields
        }
      }
    }
  `,
  [OwnerFields],
)

/** The variant that Shopify takes this choice for, and those that differ from it in one option. */
export async function variantsAround(
  productId: string,
  options: SelectedOption[],
): Promise<ListedVariant[]> {
  const { product } = await storefront(
    AdjacentVariants,
    { id: productId, options },
    { dependsOnCatalog: (result) => !result.product, detailsOf: () => [productId] },
  )
  if (!product?.selectedOrFirstAvailableVariant) return []
  return [product.selectedOrFirstAvailableVariant, ...product.adjacentVariants].map(toListedVariant)
}
