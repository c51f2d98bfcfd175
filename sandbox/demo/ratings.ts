import type { CatalogMetafield } from '../catalog/types'

/** By handle. They are as fictional as the studio. New pieces have none yet. */
const RATINGS: Record<string, [average: number, count: number]> = {
  'morning-mug': [4.8, 126],
  'hearth-mug': [4.6, 58],
  'tall-mug': [4.4, 19],
  'espresso-cup': [4.9, 41],
  'tea-cup': [5, 1],
  'breakfast-bowl': [4.7, 84],
  'noodle-bowl': [4.5, 33],
  'serving-bowl': [4.8, 12],
  'round-teapot': [4.9, 67],
  'water-jug': [4.3, 15],
  'dinner-plate': [4.7, 92],
  'side-plate': [4.6, 47],
  'bottle-vase': [4.8, 23],
  'bud-vase': [4.5, 38],
  'garden-tea': [4.2, 29],
  'beeswax-candle': [3.9, 11],
}

/** The two standard metafields, as a review app writes them. */
export function ratingMetafields(handle: string): CatalogMetafield[] {
  const rating = RATINGS[handle]
  if (!rating) return []

  const [average, count] = rating
  const value = JSON.stringify({ value: average.toFixed(1), scale_min: '1.0', scale_max: '5.0' })
  return [
    { namespace: 'reviews', key: 'rating', type: 'rating', value },
    { namespace: 'reviews', key: 'rating_count', type: 'number_integer', value: String(count) },
  ]
}
