import type { FragmentOf } from 'gql.tada'
import type { ProductCardData } from '#vetrina/shared/product'
import { inBatches } from './batches'
import { CardFields, toCards } from './cards'
import { storefront } from './client'
import { ImageFields, toPricing } from './fragments'
import { graphql } from './graphql'

const OfferFields = graphql(
  `
    fragment OfferFields on Product {
      ...CardFields
      selectedOrFirstAvailableVariant {
        availableForSale
        selectedOptions {
          name
          value
        }
        image {
          ...ImageFields
        }
      }
    }
  `,
  [CardFields, ImageFields],
)

const ProductOffers = graphql(
  `
    query ProductOffers($ids: [ID!]!, $country: CountryCode, $language: LanguageCode)
    @inContext(country: $country, language: $language) {
      nodes(ids: $ids) {
        __typename
        ...OfferFields
      }
    }
  `,
  [OfferFields],
)

const RecommendedOffers = graphql(
  `
    query RecommendedOffers(
      $id: ID!
      $intent: ProductRecommendationIntent
      $country: CountryCode
      $language: LanguageCode
    ) @inContext(country: $country, language: $language) {
      productRecommendations(productId: $id, intent: $intent) {
        ...OfferFields
      }
    }
  `,
  [OfferFields],
)

/** A product in stock: its card, and the same card for the one variant that a tap would add. */
export interface Offer {
  card: ProductCardData
  variantCard: ProductCardData
}

async function toOffers(products: FragmentOf<typeof OfferFields>[]): Promise<Offer[]> {
  const cards = await toCards(products)
  return cards.flatMap((card, index) => {
    const variant = products[index]?.selectedOrFirstAvailableVariant
    if (!variant?.availableForSale) return []

    const directAdd = { variantId: variant.id, quantity: variant.quantityRule.minimum }
    const variantCard = {
      ...card,
      ...toPricing(variant),
      priceVaries: false,
      image: variant.image ?? card.image,
      selectedOptions: card.options.length ? variant.selectedOptions : [],
      directAdd: card.requiresSellingPlan ? null : directAdd,
    }
    return { card, variantCard }
  })
}

/** In the order asked. */
export async function offersOf(gids: string[]): Promise<Offer[]> {
  const products = await inBatches('Product', gids, async (ids) => {
    const { nodes } = await storefront(
      ProductOffers,
      { ids },
      { dependsOnCatalog: (result) => result.nodes.includes(null), detailsOf: () => ids },
    )
    return nodes.filter((node) => node?.__typename === 'Product')
  })
  return toOffers(products)
}

export async function recommendedOffers(
  gid: string,
  intent: 'COMPLEMENTARY' | 'RELATED',
): Promise<Offer[]> {
  const { productRecommendations } = await storefront(
    RecommendedOffers,
    { id: gid, intent },
    {
      dependsOnCatalog: () => false,
      detailsOf: (result) => result.productRecommendations?.map(({ id }) => id) ?? [],
    },
  )
  return toOffers(productRecommendations ?? [])
}
