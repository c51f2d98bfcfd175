import type { FragmentOf } from 'gql.tada'
import type { SelectedOption, Variant } from '#vetrina/shared/product'
import { isGid } from './batches'
import { PartFields, toPart } from './bundles'
import { storefront } from './client'
import { ImageFields, MoneyFields, PricingFields, toPricing } from './fragments'
import { graphql } from './graphql'
import { MetafieldFields, toMetafields } from './metafields/by-key'

export const VariantFields = graphql(
  `
    fragment VariantFields on ProductVariant {
      id
      sku
      availableForSale
      currentlyNotInStock
      selectedOptions {
        name
        value
      }
      image {
        ...ImageFields
      }
      quantityRule {
        minimum
        maximum
        increment
      }
      ...PricingFields
      variantMetafields: metafields(identifiers: []) {
        ...MetafieldFields
      }
      components(first: 30) {
        nodes {
          quantity
          productVariant {
            ...PartFields
          }
        }
      }
      sellingPlanAllocations(first: 100) {
        nodes {
          sellingPlan {
            id
            name
            description
          }
          priceAdjustments {
            price {
              ...MoneyFields
            }
            compareAtPrice {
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
  [ImageFields, MetafieldFields, MoneyFields, PartFields, PricingFields],
)

export function toVariant(variant: FragmentOf<typeof VariantFields>): Variant {
  const { id, sku, image, quantityRule, availableForSale } = variant
  const parts = variant.components.nodes.map((part) => toPart(part.productVariant, part.quantity))
  return {
    id,
    sku: sku || null,
    image,
    quantityRule,
    available: availableForSale,
    backordered: availableForSale && variant.currentlyNotInStock,
    ...toPricing(variant),
    metafields: toMetafields('variant', variant.variantMetafields),
    parts: parts.length ? parts : undefined,
    // The first adjustment is the first order's price. A plan with none costs what the variant does.
    sellingPlans: variant.sellingPlanAllocations.nodes.map(({ sellingPlan, priceAdjustments }) => ({
      ...sellingPlan,
      ...toPricing({ ...variant, ...priceAdjustments[0] }),
    })),
  }
}

const VariantByOptions = graphql(
  `
    query VariantByOptions(
      $id: ID!
      $options: [SelectedOptionInput!]!
      $country: CountryCode
      $language: LanguageCode
    ) @inContext(country: $country, language: $language) {
      product(id: $id) {
        id
        variantBySelectedOptions(selectedOptions: $options) {
          ...VariantFields
        }
      }
    }
  `,
  [VariantFields],
)

/** The variant with exactly these options, never a near one. */
export async function variantByOptions(
  productId: string,
  options: SelectedOption[],
): Promise<Variant | null> {
  const { product } = await storefront(
    VariantByOptions,
    { id: productId, options },
    { dependsOnCatalog: (result) => !result.product, detailsOf: () => [productId] },
  )
  return product?.variantBySelectedOptions ? toVariant(product.variantBySelectedOptions) : null
}

const VariantOptions = graphql(`
  query VariantOptions($id: ID!, $country: CountryCode, $language: LanguageCode)
  @inContext(country: $country, language: $language) {
    node(id: $id) {
      __typename
      ... on ProductVariant {
        selectedOptions {
          name
          value
        }
        product {
          id
          handle
        }
      }
    }
  }
`)

/** By the number that a theme's `?variant=` carries. */
export async function variantOptions(
  number: string,
): Promise<{ productId: string; handle: string; options: SelectedOption[] } | null> {
  const id = `gid://shopify/ProductVariant/${number}`
  if (!isGid('ProductVariant', id)) return null
  const { node } = await storefront(
    VariantOptions,
    { id },
    { dependsOnCatalog: (result) => !result.node },
  )
  return node?.__typename === 'ProductVariant'
    ? { productId: node.product.id, handle: node.product.handle, options: node.selectedOptions }
    : null
}
