import { getQuery } from 'h3'
import * as v from 'valibot'
import type { Availability } from '#vetrina/shared/availability'
import { lowStockOf, pickupPlacesOf } from '../../lib/commerce/availability'
import { addressLimit } from '../../lib/http/address-limit'
import { Refusal } from '../../lib/http/body'
import { defineEndpoint, parseInput } from '../../lib/http/endpoint'
import { neverStore } from '../../lib/http/redirects'

const isWithinLimit = addressLimit(120, 10)

const querySchema = v.object({
  variant: v.pipe(v.string(), v.regex(/^gid:\/\/shopify\/ProductVariant\/\d{1,18}$/)),
  part: v.picklist(['stock', 'pickup']),
})

/** One `part` of a `variant`'s availability. No cache may add to its age. */
export default defineEndpoint(async (event): Promise<Partial<Availability>> => {
  neverStore(event)
  const { variant, part } = parseInput(querySchema, getQuery(event))
  if (!isWithinLimit(event)) throw new Refusal(429, 'TOO_MANY', 'Ask less often.')
  if (part === 'stock') return { stock: await lowStockOf(variant) }
  return { pickup: await pickupPlacesOf(variant) }
})
