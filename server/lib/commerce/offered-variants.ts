import type { FragmentOf } from 'gql.tada'
import type { Money } from '#vetrina/shared/money'
import type { SelectedOption } from '#vetrina/shared/product'
import { MoneyFields } from './fragments'
import { graphql } from './graphql'

/** The variants that a product's structured data lists. All 2,048 would outweigh the page. */
export const OfferedVariantFields = graphql(
  `
    fragment OfferedVariantFields on Product {
      offeredVariants: variants(first: 30) {
        nodes {
          id
          sku
          barcode
          availableForSale
          currentlyNotInStock
          selectedOptions {
            name
            value
          }
          image {
            url
          }
          price {
            ...MoneyFields
          }
          firstPlan: sellingPlanAllocations(first: 1) {
            nodes {
              priceAdjustments {
                price {
                  ...MoneyFields
                }
              }
            }
          }
        }
      }
    }
  `,
  [MoneyFields],
)

/** What structured data says of a variant. */
export interface OfferedVariant {
  id: string
  sku: string | null
  barcode?: string | null
  options: SelectedOption[]
  available: boolean
  backordered: boolean
  image: { url: string } | null
  price: Money
  sellingPlans: { price: Money }[]
}

type StoredOffers = FragmentOf<typeof OfferedVariantFields>['offeredVariants']

export function toOfferedVariants({ nodes }: StoredOffers): OfferedVariant[] {
  return nodes.map((variant) => ({
    id: variant.id,
    sku: variant.sku,
    barcode: variant.barcode,
    options: variant.selectedOptions,
    available: variant.availableForSale,
    backordered: variant.availableForSale && variant.currentlyNotInStock,
    image: variant.image,
    price: variant.price,
    sellingPlans: variant.firstPlan.nodes.map(({ priceAdjustments: [first] }) => ({
      price: first?.price ?? variant.price,
    })),
  }))
}
