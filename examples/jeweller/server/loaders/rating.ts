import { defineLoader } from '#vetrina/kit/server'
import { ratingsOf } from '../services/ratings'

export default defineLoader(
  async (products) => {
    const ratings = await ratingsOf(products.map(({ id }) => id))
    return new Map(ratings.map((rating) => [rating.productId, rating]))
  },
  { cartLines: false },
)
