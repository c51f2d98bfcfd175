import type { FragmentOf } from 'gql.tada'
import type { ProductSort } from '#vetrina/shared/collection'
import type { ProductCardData } from '#vetrina/shared/product'
import { inBatches, isGid } from './batches'
import { storefront } from './client'
import { ImageFields, MoneyFields, PricingFields, toPricing } from './fragments'
import { graphql } from './graphql'
import { MetafieldFields, toMetafields } from './metafields/by-key'
import { OptionFields, toOptions } from './options'
import { orderIn } from './sorting'

export const CardFields = graphql(
  `
    fragment CardFields on Product {
      id
      handle
      title
      vendor
      tags
      options {
        ...OptionFields
      }
      cardMetafields: metafields(identifiers: []) {
        ...MetafieldFields
      }
      availableForSale
      requiresSellingPlan
      images(first: 2) {
        nodes {
          ...ImageFields
        }
      }
      priceRange {
        minVariantPrice {
          ...MoneyFields
        }
        maxVariantPrice {
          amount
        }
      }
      variantsCount {
        count
      }
      selectedOrFirstAvailableVariant {
        id
        quantityRule {
          minimum
        }
        ...PricingFields
      }
    }
  `,
  [ImageFields, MetafieldFields, MoneyFields, OptionFields, PricingFields],
)

export function toCard(product: FragmentOf<typeof CardFields>): ProductCardData {
  const {
    id,
    handle,
    title,
    images,
    availableForSale: available,
    selectedOrFirstAvailableVariant: variant,
  } = product
  const { minVariantPrice: lowest, maxVariantPrice: highest } = product.priceRange
  // The lowest price and the lowest compare-at price may belong to different variants, so a sale is read from one.
  const pricing =
    variant && Number(variant.price.amount) === Number(lowest.amount)
      ? toPricing(variant)
      : { price: lowest, compareAtPrice: null, unitPrice: null }
  const nothingToChoose = product.variantsCount?.count === 1 && !product.requiresSellingPlan
  return {
    id,
    handle,
    title,
    vendor: product.vendor,
    tags: [...product.tags],
    options: toOptions(product.options).map((option) => ({
      name: option.name,
      values: option.values.map(({ id: _id, ...value }) => value),
    })),
    selectedOptions: [],
    metafields: toMetafields('card', product.cardMetafields),
    extras: {},
    image: images.nodes[0] ?? null,
    hoverImage: images.nodes[1] ?? null,
    ...pricing,
    priceVaries: Number(highest.amount) > Number(lowest.amount),
    available,
    directAdd:
      variant && available && nothingToChoose
        ? { variantId: variant.id, quantity: variant.quantityRule.minimum }
        : null,
  }
}

const ProductCards = graphql(
  `
    query ProductCards($ids: [ID!]!, $country: CountryCode, $language: LanguageCode)
    @inContext(country: $country, language: $language) {
      nodes(ids: $ids) {
        __typename
        ...CardFields
      }
    }
  `,
  [CardFields],
)

/** In the order asked, without those that are gone or not sold in this market. */
export function productCards(gids: readonly string[]): Promise<ProductCardData[]> {
  return inBatches('Product', gids, async (ids) => {
    const { nodes } = await storefront(
      ProductCards,
      { ids },
      { dependsOnCatalog: (result) => result.nodes.includes(null) },
    )
    return nodes.flatMap((node) => (node?.__typename === 'Product' ? toCard(node) : []))
  })
}

export interface CardSelection {
  sort?: ProductSort
  limit: number
}

const CollectionCards = graphql(
  `
    query CollectionCards(
      $id: ID!
      $first: Int!
      $sortKey: ProductCollectionSortKeys
      $reverse: Boolean
      $country: CountryCode
      $language: LanguageCode
    ) @inContext(country: $country, language: $language) {
      collection(id: $id) {
        id
        handle
        title
        products(first: $first, sortKey: $sortKey, reverse: $reverse) {
          nodes {
            ...CardFields
          }
        }
      }
    }
  `,
  [CardFields],
)

/** Null when the collection is gone. */
export async function collectionCards(
  gid: string,
  { sort = 'featured', limit }: CardSelection,
): Promise<{ handle: string; title: string; products: ProductCardData[] } | null> {
  if (!isGid('Collection', gid)) return null
  const { collection } = await storefront(CollectionCards, {
    id: gid,
    first: limit,
    ...orderIn('collection', sort),
  })
  return (
    collection && {
      handle: collection.handle,
      title: collection.title,
      products: collection.products.nodes.map(toCard),
    }
  )
}

const CatalogCards = graphql(
  `
    query CatalogCards(
      $first: Int!
      $sortKey: ProductSortKeys
      $reverse: Boolean
      $country: CountryCode
      $language: LanguageCode
    ) @inContext(country: $country, language: $language) {
      products(first: $first, sortKey: $sortKey, reverse: $reverse) {
        nodes {
          ...CardFields
        }
      }
    }
  `,
  [CardFields],
)

/** From the whole catalog, the newest unless sorted otherwise. */
export async function catalogCards({
  sort = 'newest',
  limit,
}: CardSelection): Promise<ProductCardData[]> {
  const { products } = await storefront(CatalogCards, { first: limit, ...orderIn('catalog', sort) })
  return products.nodes.map(toCard)
}

const Recommendations = graphql(
  `
    query Recommendations($id: ID!, $country: CountryCode, $language: LanguageCode)
    @inContext(country: $country, language: $language) {
      productRecommendations(productId: $id) {
        ...CardFields
      }
    }
  `,
  [CardFields],
)

export async function recommendedCards(gid: string, limit: number): Promise<ProductCardData[]> {
  // A new product may become a recommendation, but that is not worth dropping every product page for.
  const { productRecommendations } = await storefront(
    Recommendations,
    { id: gid },
    { dependsOnCatalog: () => false },
  )
  return (productRecommendations ?? [])
    .map(toCard)
    .filter((card) => card.available)
    .slice(0, limit)
}
