import type { ProductCardData } from '#vetrina/shared/product'
import { CardFields, toCards } from './cards'
import { storefront } from './client'
import { graphql } from './graphql'

const ComplementaryCards = graphql(
  `
    query ComplementaryCards($id: ID!, $country: CountryCode, $language: LanguageCode)
    @inContext(country: $country, language: $language) {
      productRecommendations(productId: $id, intent: COMPLEMENTARY) {
        ...CardFields
      }
    }
  `,
  [CardFields],
)

/** What the merchant has paired with the product in Shopify's Search & Discovery app. */
export async function complementaryCards(gid: string): Promise<ProductCardData[]> {
  const { productRecommendations } = await storefront(
    ComplementaryCards,
    { id: gid },
    { dependsOnCatalog: () => false, detailsOf: () => [gid] },
  )
  return toCards(productRecommendations ?? [])
}
