import type { FragmentOf } from 'gql.tada'
import type { ProductCardData } from '#vetrina/shared/product'
import { inBatches } from './batches'
import { storefront } from './client'
import { ImageFields, MoneyFields, PricingFields, toPricing } from './fragments'
import { graphql } from './graphql'
import type { Filtering } from './lists/filters'
import { filtersVariants, followVariant } from './matching-variant'
import type { CardVariant, CardVariants } from './matching-variant'

const CardVariantFields = graphql(
  `
    fragment CardVariantFields on ProductVariant {
      availableForSale
      selectedOptions {
        name
        value
      }
      image {
        ...ImageFields
      }
      ...PricingFields
      sellingPlanAllocations(first: 100) @include(if: $withPlans) {
        nodes {
          priceAdjustments {
            price {
              ...MoneyFields
            }
            unitPrice {
              ...MoneyFields
            }
          }
        }
      }
    }
  `,
  [ImageFields, MoneyFields, PricingFields],
)

const VariantsOfCards = graphql(
  `
    query VariantsOfCards(
      $ids: [ID!]!
      $withPlans: Boolean!
      $country: CountryCode
      $language: LanguageCode
    ) @inContext(country: $country, language: $language) {
      nodes(ids: $ids) {
        __typename
        ... on Product {
          id
          variants(first: 250) {
            nodes {
              ...CardVariantFields
            }
            pageInfo {
              hasNextPage
            }
          }
        }
      }
    }
  `,
  [CardVariantFields],
)

function toCardVariant(variant: FragmentOf<typeof CardVariantFields>): CardVariant {
  const plans = variant.sellingPlanAllocations?.nodes ?? []
  return {
    options: variant.selectedOptions,
    available: variant.availableForSale,
    image: variant.image,
    pricing: toPricing(variant),
    // The first adjustment is the first order's price. It is no sale, since it is the only price.
    planPricings: plans.map(({ priceAdjustments: [first] }) =>
      toPricing({ ...variant, ...first, compareAtPrice: null }),
    ),
  }
}

function readVariants(
  cards: ProductCardData[],
  { withPlans }: { withPlans: boolean },
): Promise<(CardVariants & { id: string })[]> {
  // Sorted, so that the same products in another order are one cache entry.
  const gids = cards.map(({ id }) => id).sort()
  return inBatches('Product', gids, async (ids) => {
    const { nodes } = await storefront(
      VariantsOfCards,
      { ids, withPlans },
      { dependsOnCatalog: (result) => result.nodes.includes(null), detailsOf: () => ids },
    )
    return nodes
      .filter((node) => node?.__typename === 'Product')
      .map(({ id, variants }) => ({
        id,
        variants: variants.nodes.map(toCardVariant),
        isWhole: !variants.pageInfo.hasNextPage,
      }))
  })
}

/**
 * Mends the cards that a product's own fields cannot get right: those of a filtered list, and those
 * sold by subscription alone. Where there are none, it makes no call.
 */
export async function followVariants(
  cards: ProductCardData[],
  filtering: Filtering,
): Promise<ProductCardData[]> {
  const subscriptions = cards.filter((card) => card.requiresSellingPlan)
  const withOptions = cards.filter((card) => !card.requiresSellingPlan && card.options.length)
  const found = await Promise.all([
    readVariants(subscriptions, { withPlans: true }),
    readVariants(filtersVariants(filtering) ? withOptions : [], { withPlans: false }),
  ])

  const variantsById = new Map(found.flat().map((product) => [product.id, product]))
  return cards.map((card) => {
    const variants = variantsById.get(card.id)
    return variants ? followVariant(card, variants, filtering) : card
  })
}
