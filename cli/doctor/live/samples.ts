import { storefront } from '#vetrina/server/lib/commerce/client'
import { graphql } from '#vetrina/server/lib/commerce/graphql'

/** Things that the shop has, for queries that ask for one by its id or handle. */
export interface Samples {
  product: { id: string; handle: string; title: string }
  variant: { id: string; selectedOptions: { name: string; value: string }[] }
  collection: { id: string; handle: string }
  page: { handle: string }
  article: { handle: string; blog: { handle: string } }
}

/** Where the shop has no such thing, its queries still run, and find nothing. */
export const ABSENT_SAMPLES: Samples = {
  product: { id: 'gid://shopify/Product/1', handle: 'none', title: 'none' },
  variant: { id: 'gid://shopify/ProductVariant/1', selectedOptions: [] },
  collection: { id: 'gid://shopify/Collection/1', handle: 'none' },
  page: { handle: 'none' },
  article: { handle: 'none', blog: { handle: 'none' } },
}

const CatalogSamples = graphql(`
  query CatalogSamples($country: CountryCode, $language: LanguageCode)
  @inContext(country: $country, language: $language) {
    products(first: 20, query: "available_for_sale:true") {
      nodes {
        id
        handle
        title
        requiresSellingPlan
        selectedOrFirstAvailableVariant {
          id
          selectedOptions {
            name
            value
          }
        }
      }
    }
    collections(first: 1) {
      nodes {
        id
        handle
      }
    }
  }
`)

const WritingSamples = graphql(`
  query WritingSamples($language: LanguageCode) @inContext(language: $language) {
    pages(first: 1) {
      nodes {
        handle
      }
    }
    articles(first: 1) {
      nodes {
        handle
        blog {
          handle
        }
      }
    }
  }
`)

/** It never fails: whatever keeps it from a sample also fails a query of the report. */
export async function readSamples(): Promise<Samples> {
  const catalog = await storefront(CatalogSamples, {}, { fresh: true }).catch(() => undefined)
  const writings = await storefront(WritingSamples, {}, { fresh: true }).catch(() => undefined)
  const product = catalog?.products.nodes.find(({ requiresSellingPlan }) => !requiresSellingPlan)
  return {
    product: product ?? ABSENT_SAMPLES.product,
    variant: product?.selectedOrFirstAvailableVariant ?? ABSENT_SAMPLES.variant,
    collection: catalog?.collections.nodes[0] ?? ABSENT_SAMPLES.collection,
    page: writings?.pages.nodes[0] ?? ABSENT_SAMPLES.page,
    article: writings?.articles.nodes[0] ?? ABSENT_SAMPLES.article,
  }
}
