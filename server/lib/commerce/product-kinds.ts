import type { FragmentOf } from 'gql.tada'
import { markets } from '#vetrina-config'
import { productPath } from '#vetrina/shared/paths'
import { optional } from '../failures'
import { currentScope, inMarket } from '../scope'
import { inBatches } from './batches'
import { storefront } from './client'
import { graphql } from './graphql'
import { productNames } from './products'
import { fullTitle, realOptions } from './variant-names'

const KindFields = graphql(`
  fragment KindFields on Product {
    id
    productType
    tags
    isGiftCard
  }
`)

/** All that decides what a product asks of its buyer. */
export type ProductKind = FragmentOf<typeof KindFields>

const ProductKinds = graphql(
  `
    query ProductKinds($ids: [ID!]!, $country: CountryCode, $language: LanguageCode)
    @inContext(country: $country, language: $language) {
      nodes(ids: $ids) {
        __typename
        ...KindFields
      }
    }
  `,
  [KindFields],
)

export function productKinds(gids: readonly string[]): Promise<ProductKind[]> {
  return inBatches('Product', gids, async (ids) => {
    const { nodes } = await storefront(
      ProductKinds,
      { ids },
      { dependsOnCatalog: (result) => result.nodes.includes(null) },
    )
    return nodes.filter((node) => node?.__typename === 'Product')
  })
}

/**
 * Shopify translates product types, and a template names them in the first market's language.
 * Empty in that language, and when the type cannot be read.
 */
export async function untranslatedTypes(gid: string): Promise<string[]> {
  const { market } = currentScope()
  const { language } = markets[0] ?? market
  if (language === market.language) return []

  const readNames = () => inMarket({ ...market, language }, () => productNames(gid))
  const names = await optional('the product type', readNames, undefined)
  return names ? [names.productType] : []
}

// Its name gives it the cart's breaker and limiter.
const CartVariants = graphql(
  `
    query CartVariants($ids: [ID!]!, $country: CountryCode, $language: LanguageCode)
    @inContext(country: $country, language: $language) {
      nodes(ids: $ids) {
        __typename
        ... on ProductVariant {
          id
          sku
          selectedOptions {
            name
            value
          }
          product {
            handle
            title
            ...KindFields
          }
        }
      }
    }
  `,
  [KindFields],
)

export interface NamedVariant {
  id: string
  sku: string | null
  /** The product's title, and the variant's options in brackets. */
  title: string
  /** The product's page, with this variant chosen. */
  path: string
  product: ProductKind & { handle: string }
}

/** Without those that are gone or not sold in this market. */
export function namedVariants(gids: readonly string[]): Promise<NamedVariant[]> {
  return inBatches('ProductVariant', gids, async (ids) => {
    const { nodes } = await storefront(
      CartVariants,
      { ids },
      { dependsOnCatalog: (result) => result.nodes.includes(null) },
    )
    const variants = nodes.filter((node) => node?.__typename === 'ProductVariant')
    return variants.map(({ id, sku, product, selectedOptions }) => {
      const options = realOptions(selectedOptions)
      const path = productPath(product.handle, options)
      return { id, sku: sku || null, title: fullTitle(product.title, options), path, product }
    })
  })
}
