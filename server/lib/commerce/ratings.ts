import type { FragmentOf } from 'gql.tada'
import type { MetafieldValues, SingleMetafieldType } from '#vetrina/shared/metafields'
import type { ProductRating } from '#vetrina/shared/product'
import { graphql } from './graphql'
import { parseValue } from './metafields/parse'

/** Shopify's standard metafields, which review apps keep up to date. */
export const RatingFields = graphql(`
  fragment RatingFields on Product {
    reviewsRating: metafield(namespace: "reviews", key: "rating") {
      value
    }
    reviewsCount: metafield(namespace: "reviews", key: "rating_count") {
      value
    }
  }
`)

/** An app writes these values, so one that is malformed counts as absent. */
function read<Type extends SingleMetafieldType>(
  type: Type,
  metafield: { value: string } | null,
): MetafieldValues[Type] | undefined {
  if (!metafield) return undefined
  try {
    return parseValue(type, metafield.value)
  } catch {
    return undefined
  }
}

/** To be spread into a product, which then has a `rating` only if there is one to show. */
export function toRating(product: FragmentOf<typeof RatingFields>): { rating?: ProductRating } {
  const stored = read('rating', product.reviewsRating)
  if (!stored) return {}

  const { value, min, max } = stored
  const isOnScale = min >= 0 && min < max && value >= min && value <= max
  const count = read('number_integer', product.reviewsCount)
  // Some apps mark a product without reviews with a rating or a count of zero.
  if (!isOnScale || value === 0 || count === 0) return {}

  const rating = { value: Math.round(value * 10) / 10, min, max }
  const hasCount = count !== undefined && count > 0
  return { rating: hasCount ? { ...rating, count } : rating }
}
