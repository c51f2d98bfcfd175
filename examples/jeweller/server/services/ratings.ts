import * as v from 'valibot'
import { defineService } from '#vetrina/kit/server'

const ratingSchema = v.object({ productId: v.string(), average: v.number(), count: v.number() })
const invitationSchema = v.object({ productId: v.nullable(v.string()) })

export type Rating = v.InferOutput<typeof ratingSchema>

export interface Review {
  /** The same on a retry, so that the service counts it once. */
  id: string
  productId: string
  stars: number
}

const ratings = defineService({
  name: 'ratings',
  secrets: ['RATINGS_URL', 'RATINGS_KEY'],
  timeoutMs: 1500,
})

function request(key: string, body?: object): RequestInit {
  const headers = { authorization: `Bearer ${key}` }
  return body ? { method: 'POST', headers, body: JSON.stringify(body) } : { headers }
}

export const ratingsOf = ratings.query({
  name: 'Ratings',
  // A product without a rating is tagged too, so that its first review shows.
  tags: (productIds: string[]) => productIds,
  async send(productIds, { secrets, fetchJson }) {
    const query = new URLSearchParams({ products: productIds.join() })
    const url = `${secrets.RATINGS_URL}/ratings?${query}`
    return v.parse(v.array(ratingSchema), await fetchJson(url, request(secrets.RATINGS_KEY)))
  },
})

/** Spends an invitation, and gives the product that it is for. */
export const redeemInvitation = ratings.action({
  name: 'RedeemInvitation',
  async send(token: string, { secrets, fetchJson }) {
    const url = `${secrets.RATINGS_URL}/invitations/redeem`
    const reply = await fetchJson(url, request(secrets.RATINGS_KEY, { token }))
    return v.parse(invitationSchema, reply).productId
  },
})

export const sendReview = ratings.action({
  name: 'SendReview',
  async send(review: Review, { secrets, fetchJson }) {
    await fetchJson(`${secrets.RATINGS_URL}/reviews`, request(secrets.RATINGS_KEY, review))
  },
})

export default ratings
