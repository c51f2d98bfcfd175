import type { FragmentOf } from 'gql.tada'
import type { CardSwatches, ProductCardData } from '#vetrina/shared/product'
import { swatchPosition, toCardSwatches } from './card-swatches'
import { decodeCombinations } from './combinations'
import { graphql } from './graphql'

/** One picture for each value and one short string, however many variants the product has. */
export const SwatchFields = graphql(`
  fragment SwatchFields on Product {
    encodedVariantAvailability
    optionPictures: options {
      optionValues {
        firstSelectableVariant {
          image {
            url
          }
        }
      }
    }
  }
`)

export function swatchesOf(
  product: FragmentOf<typeof SwatchFields>,
  { options, image }: Pick<ProductCardData, 'options' | 'image'>,
): CardSwatches | undefined {
  const imageUrls = product.optionPictures.map(({ optionValues }) =>
    optionValues.map((value) => value.firstSelectableVariant?.image?.url),
  )
  const position = swatchPosition(options, imageUrls)
  const option = options[position]
  if (!option) return undefined

  // A value's first variant may be sold out while another size of it is not.
  const available = decodeCombinations(product.encodedVariantAvailability)
  const inStock = new Set(available?.map((combination) => combination[position]))
  const facts = option.values.map((_, index) => ({
    imageUrl: imageUrls[position]?.[index],
    isSoldOut: !!available && !inStock.has(index),
  }))

  // A variant without a picture reports its product's, so a shared picture names no value.
  const pictured = option.values.filter((_, index) => facts[index]?.imageUrl === image?.url)
  const current = pictured.length === 1 ? pictured[0]?.name : undefined
  return toCardSwatches(option, facts, { current, productImageUrl: image?.url })
}
