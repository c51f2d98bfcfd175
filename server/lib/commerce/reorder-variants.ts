import { productPath } from '#vetrina/shared/paths'
import type { QuantityRule } from '#vetrina/shared/product'
import { inBatches } from './batches'
import { storefront } from './client'
import { graphql } from './graphql'

const ReorderVariants = graphql(`
  query ReorderVariants($ids: [ID!]!, $country: CountryCode, $language: LanguageCode)
  @inContext(country: $country, language: $language) {
    nodes(ids: $ids) {
      __typename
      ... on ProductVariant {
        id
        availableForSale
        quantityRule {
          minimum
          maximum
          increment
        }
        product {
          handle
          isGiftCard
          requiresSellingPlan
        }
      }
    }
  }
`)

export interface ReorderVariant {
  id: string
  path: string
  /** It is in stock, and needs neither a plan nor a recipient. */
  canBeAdded: boolean
  quantityRule: QuantityRule
}

/** How an order's variants stand today, without those that are gone or not sold in this market. */
export function reorderVariants(gids: string[]): Promise<ReorderVariant[]> {
  return inBatches('ProductVariant', gids, async (ids) => {
    const { nodes } = await storefront(ReorderVariants, { ids }, { fresh: true })
    return nodes
      .filter((node) => node?.__typename === 'ProductVariant')
      .map(({ id, availableForSale, quantityRule, product }) => ({
        id,
        path: productPath(product.handle),
        canBeAdded: availableForSale && !product.isGiftCard && !product.requiresSellingPlan,
        quantityRule,
      }))
  })
}
