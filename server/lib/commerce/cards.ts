import type { FragmentOf } from 'gql.tada'
import type { ProductSort } from '#vetrina/shared/collection'
import type { Pricing, ProductCardData } from '#vetrina/shared/product'
import { inBatches, isGid } from './batches'
import { SwatchFields, swatchesOf } from './card-options'
import { followVariants } from './card-variants'
import { storefront } from './client'
import { ImageFields, MoneyFields, PricingFields, toPricing } from './fragments'
import { graphql } from './graphql'
import { NO_FILTERS } from './lists/filters'
import type { Filtering } from './lists/filters'
import { MetafieldFields, toMetafields } from './metafields/by-key'
import { OptionFields, toOptions } from './options'
import { RatingFields, toRating } from './ratings'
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
      ...SwatchFields
      ...RatingFields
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
      compareAtPriceRange {
        minVariantPrice {
          amount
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
  [
    ImageFields,
    MetafieldFields,
    MoneyFields,
    OptionFields,
    PricingFields,
    RatingFields,
    SwatchFields,
  ],
)

type StoredCard = FragmentOf<typeof CardFields>

/** The lowest price and compare-at price may be different variants', so a sale is read from one. */
function lowestPricing(product: StoredCard): Pricing {
  const variant = product.selectedOrFirstAvailableVariant
  const lowest = product.priceRange.minVariantPrice
  if (variant && Number(variant.price.amount) === Number(lowest.amount)) return toPricing(variant)
  return { price: lowest, compareAtPrice: null, unitPrice: null }
}

function varies(range: StoredCard['compareAtPriceRange']): boolean {
  return Number(range.maxVariantPrice.amount) > Number(range.minVariantPrice.amount)
}

function directAddOf(product: StoredCard): ProductCardData['directAdd'] {
  const variant = product.selectedOrFirstAvailableVariant
  const hasChoice = product.variantsCount?.count !== 1 || product.requiresSellingPlan
  if (!variant || !product.availableForSale || hasChoice) return null
  return { variantId: variant.id, quantity: variant.quantityRule.minimum }
}

/**
 * A card from the product's own fields. `toCards` also follows filters and selling plans.
 * @public
 */
export function toCard(product: StoredCard): ProductCardData {
  const [image = null, hoverImage = null] = product.images.nodes
  const options = toOptions(product.options).map(({ name, values }) => ({
    name,
    values: values.map(({ id: _id, ...value }) => value),
  }))
  const card: ProductCardData = {
    id: product.id,
    handle: product.handle,
    title: product.title,
    vendor: product.vendor,
    tags: [...product.tags],
    options,
    selectedOptions: [],
    image,
    hoverImage,
    ...lowestPricing(product),
    priceVaries: varies(product.priceRange),
    available: product.availableForSale,
    requiresSellingPlan: product.requiresSellingPlan,
    directAdd: directAddOf(product),
    ...toRating(product),
    metafields: toMetafields('card', product.cardMetafields),
    extras: {},
  }

  const pricingVaries = card.priceVaries || varies(product.compareAtPriceRange)
  if (card.compareAtPrice && pricingVaries) card.savingVaries = true
  const swatches = swatchesOf(product, card)
  if (swatches) card.swatches = swatches
  return card
}

export function toCards(
  products: readonly StoredCard[],
  filtering: Filtering = NO_FILTERS,
): Promise<ProductCardData[]> {
  return followVariants(products.map(toCard), filtering)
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

/** The cards of products that these filters matched, in the order asked. */
export async function filteredCards(
  gids: readonly string[],
  filtering: Filtering,
): Promise<ProductCardData[]> {
  const products = await inBatches('Product', gids, async (ids) => {
    const { nodes } = await storefront(
      ProductCards,
      { ids },
      { dependsOnCatalog: (result) => result.nodes.includes(null) },
    )
    return nodes.filter((node) => node?.__typename === 'Product')
  })
  return toCards(products, filtering)
}

/** In the order asked, without those that are gone or not sold in this market. */
export function productCards(gids: readonly string[]): Promise<ProductCardData[]> {
  return filteredCards(gids, NO_FILTERS)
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
  if (!collection) return null
  const { handle, title } = collection
  return { handle, title, products: await toCards(collection.products.nodes) }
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
  return toCards(products.nodes)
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
  // A new product may become a recommendation, which is not worth dropping every product page.
  const { productRecommendations } = await storefront(
    Recommendations,
    { id: gid },
    { dependsOnCatalog: () => false },
  )
  const available = (productRecommendations ?? []).filter((product) => product.availableForSale)
  return toCards(available.slice(0, limit))
}
