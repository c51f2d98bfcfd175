import type { ResultOf } from 'gql.tada'
import { storefront } from './client'
import { graphql } from './graphql'

// It selects one field from each permission that the site needs.
const Readiness = graphql(`
  query Readiness($country: CountryCode, $language: LanguageCode)
  @inContext(country: $country, language: $language) {
    shop {
      primaryDomain {
        host
      }
    }
    localization {
      language {
        isoCode
      }
      availableCountries {
        isoCode
      }
    }
    products(first: 1) {
      nodes {
        tags
        sellingPlanGroups(first: 1) {
          nodes {
            name
          }
        }
      }
    }
    forSale: products(first: 1, query: "available_for_sale:true") {
      nodes {
        selectedOrFirstAvailableVariant {
          id
        }
      }
    }
    pages(first: 1) {
      nodes {
        handle
      }
    }
    metaobjects(type: "vetrina_doctor", first: 1) {
      nodes {
        handle
      }
    }
  }
`)

const CartReadiness = graphql(`
  mutation CartReadiness($lines: [CartLineInput!], $country: CountryCode) {
    cartCreate(input: { lines: $lines, buyerIdentity: { countryCode: $country } }) {
      cart {
        checkoutUrl
      }
      warnings {
        code
      }
    }
  }
`)

/**
 * Where it has no shipping rate, Shopify calls a variant that is in stock sold out.
 * Rejects if the token may not make carts. The one that it makes expires by itself.
 */
export async function isSoldOutHere(variantId: string | undefined): Promise<boolean> {
  const { cartCreate } = await storefront(CartReadiness, {
    lines: variantId ? [{ merchandiseId: variantId }] : [],
  })
  return !!cartCreate?.warnings.some(({ code }) => code === 'MERCHANDISE_OUT_OF_STOCK')
}

/** What `vetrina doctor` asks of a market. */
export function shopReadiness(): Promise<ResultOf<typeof Readiness>> {
  return storefront(Readiness, {}, { fresh: true })
}

const CatalogReadiness = graphql(`
  query CatalogReadiness($country: CountryCode, $language: LanguageCode)
  @inContext(country: $country, language: $language) {
    collection(handle: "all") {
      id
    }
    search(query: "*", types: [PRODUCT], first: 1) {
      totalCount
    }
  }
`)

export interface CatalogFacts {
  hasCollectionAll: boolean
  productCount: number
}

/** What decides how `/collections/all` is served. */
export async function catalogFacts(): Promise<CatalogFacts> {
  const { collection, search } = await storefront(CatalogReadiness, {}, { fresh: true })
  return { hasCollectionAll: !!collection, productCount: search.totalCount }
}
