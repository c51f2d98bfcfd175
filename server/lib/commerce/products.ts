import type { ShopImage } from '#vetrina/shared/image'
import type { ProductMetafields } from '#vetrina/shared/metafields'
import type { Money } from '#vetrina/shared/money'
import type { ProductChoice, ProductMedia, SelectedOption, Variant } from '#vetrina/shared/product'
import { inBatches } from './batches'
import { storefront } from './client'
import {
  completeChoice,
  decodeCombinations,
  namesOf,
  pickerOptions,
  readChoice,
} from './combinations'
import type { Combination, Combinations, ProductOption } from './combinations'
import { ImageFields, MoneyFields } from './fragments'
import { graphql } from './graphql'
import { MediaFields, toMedia } from './media'
import { MetafieldFields, toMetafields } from './metafields/by-key'
import { OptionFields, toOptions } from './options'
import { toVariant, variantByOptions, VariantFields } from './variants'

/** A product before anything is chosen. It stays on the server. */
export interface Product {
  id: string
  handle: string
  title: string
  vendor: string
  productType: string
  tags: string[]
  description: string
  /** As the merchant wrote it. */
  descriptionHtml: string
  seo: { title: string | null; description: string | null }
  image: ShopImage | null
  media: ProductMedia[]
  collection: { handle: string; title: string } | null
  priceRange: { minVariantPrice: Money; maxVariantPrice: Money }
  requiresSellingPlan: boolean
  options: ProductOption[]
  combinations: Combinations
  metafields: ProductMetafields
  first: { options: SelectedOption[]; variant: Variant } | null
}

/** Shopify's own collections, which are no place in a trail. */
const BUILT_IN_COLLECTIONS = ['frontpage', 'all']

// It takes no choice, so one cached answer serves the pages of all 2,048 variants.
const ProductByHandle = graphql(
  `
    query ProductByHandle($handle: String!, $country: CountryCode, $language: LanguageCode)
    @inContext(country: $country, language: $language) {
      product(handle: $handle) {
        id
        handle
        title
        vendor
        productType
        tags
        description
        descriptionHtml
        requiresSellingPlan
        seo {
          title
          description
        }
        image: featuredImage {
          ...ImageFields
        }
        media(first: 250) {
          nodes {
            ...MediaFields
          }
        }
        collections(first: 3) {
          nodes {
            id
            handle
            title
          }
        }
        priceRange {
          minVariantPrice {
            ...MoneyFields
          }
          maxVariantPrice {
            ...MoneyFields
          }
        }
        options {
          ...OptionFields
        }
        productMetafields: metafields(identifiers: []) {
          ...MetafieldFields
        }
        encodedVariantExistence
        encodedVariantAvailability
        first: selectedOrFirstAvailableVariant {
          ...VariantFields
        }
      }
    }
  `,
  [ImageFields, MediaFields, MetafieldFields, MoneyFields, OptionFields, VariantFields],
)

export async function productByHandle(handle: string): Promise<Product | null> {
  const { product } = await storefront(
    ProductByHandle,
    { handle },
    {
      dependsOnCatalog: (result) => !result.product,
      detailsOf: (result) => (result.product ? [result.product.id] : []),
    },
  )
  if (!product) return null
  const {
    media,
    collections,
    options,
    encodedVariantExistence,
    encodedVariantAvailability,
    first,
    productMetafields,
    ...plain
  } = product
  return {
    ...plain,
    media: media.nodes.flatMap((node) => toMedia(node) ?? []),
    collection:
      collections.nodes.find((collection) => !BUILT_IN_COLLECTIONS.includes(collection.handle)) ??
      null,
    options: toOptions(options),
    metafields: toMetafields('product', productMetafields),
    combinations: {
      existing: decodeCombinations(encodedVariantExistence),
      available: decodeCombinations(encodedVariantAvailability),
    },
    first: first && { options: first.selectedOptions, variant: toVariant(first) },
  }
}

/** The combination that a whole, partial or empty choice stands for. It need not exist. */
export function combinationFor(
  { options, first, combinations }: Product,
  chosen: readonly SelectedOption[],
): Combination {
  return completeChoice(
    readChoice(options, chosen),
    readChoice(options, first?.options ?? []),
    combinations,
  )
}

export async function productChoice(
  product: Product,
  combination: Combination,
): Promise<ProductChoice> {
  const { id, handle, title, image, requiresSellingPlan, options, first } = product
  const isFirst = first && String(readChoice(options, first.options)) === String(combination)
  const variant = isFirst
    ? first.variant
    : await variantByOptions(id, namesOf(options, combination))
  return {
    id,
    handle,
    title,
    image,
    requiresSellingPlan,
    variant,
    metafields: product.metafields,
    extras: {},
    options: pickerOptions(options, combination, product.combinations),
  }
}

const ProductNames = graphql(`
  query ProductNames($ids: [ID!]!, $country: CountryCode, $language: LanguageCode)
  @inContext(country: $country, language: $language) {
    nodes(ids: $ids) {
      __typename
      ... on Product {
        id
        handle
        productType
        options {
          name
          values: optionValues {
            id
            name
          }
        }
      }
    }
  }
`)

export type TranslatedNames = Pick<Product, 'id' | 'handle' | 'productType' | 'options'>

/** What the scope's market calls these products and their options, for those that it sells. */
export function namesOfProducts(gids: readonly string[]): Promise<TranslatedNames[]> {
  return inBatches('Product', gids, async (ids) => {
    const { nodes } = await storefront(
      ProductNames,
      { ids },
      { dependsOnCatalog: (result) => result.nodes.includes(null) },
    )
    return nodes.filter((node) => node?.__typename === 'Product')
  })
}

export async function productNames(gid: string): Promise<TranslatedNames | undefined> {
  const [names] = await namesOfProducts([gid])
  return names
}
