import * as v from 'valibot'
import { assertBearer, defineEndpoint, parseJson, readBounded } from '#vetrina/kit/server'
import ratings from '../../services/ratings'

const MAX_BYTES = 1024
const payloadSchema = v.object({ productId: v.string() })

export default defineEndpoint(async (event) => {
  assertBearer(event, process.env.RATINGS_WEBHOOK_SECRET)
  const { productId } = parseJson(payloadSchema, await readBounded(event, MAX_BYTES))
  await ratings.purge([productId])
  return { handled: true }
})
