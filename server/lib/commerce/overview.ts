import type { ResultOf } from 'gql.tada'
import { storefront } from './client'
import { graphql } from './graphql'

const ShopOverview = graphql(`
  query ShopOverview($first: Int!, $country: CountryCode, $language: LanguageCode)
  @inContext(country: $country, language: $language) {
    shop {
      description
    }
    products(first: $first, sortKey: BEST_SELLING) {
      nodes {
        id
        handle
        title
        description(truncateAt: 200)
      }
    }
  }
`)

/** The shop's description, and its best-selling products in a few words each. */
export function shopOverview(productCount: number): Promise<ResultOf<typeof ShopOverview>> {
  return storefront(ShopOverview, { first: productCount })
}
