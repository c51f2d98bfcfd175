import { LRUCache } from 'lru-cache'
import { MAX_LOW_STOCK, SHARED_FOR_MS } from '#vetrina/shared/availability'
import type { PickupPlace } from '#vetrina/shared/availability'
import { ServiceError } from '../failures'
import { log } from '../log'
import { currentScope } from '../scope'
import { storefront } from './client'
import { graphql } from './graphql'

// Each of these queries needs a permission that a shop may not have given. No webhook reports a
// stock count reliably, so they bypass the result cache and its last good copies.

const VariantStock = graphql(`
  query VariantStock($id: ID!, $country: CountryCode) @inContext(country: $country) {
    node(id: $id) {
      __typename
      ... on ProductVariant {
        quantityAvailable
      }
    }
  }
`)

const VariantPickup = graphql(`
  query VariantPickup($id: ID!, $country: CountryCode, $language: LanguageCode)
  @inContext(country: $country, language: $language) {
    node(id: $id) {
      __typename
      ... on ProductVariant {
        storeAvailability(first: 50) {
          nodes {
            available
            pickUpTime
            location {
              name
              address {
                formatted
              }
            }
          }
        }
      }
    }
  }
`)

/** Everyone who asks about a variant within a few seconds shares one call. A failure gives null. */
function sharedBriefly<Answer>(
  part: string,
  read: (variantId: string) => Promise<Answer | null>,
): (variantId: string) => Promise<Answer | null> {
  const answers = new LRUCache<string, Promise<Answer | null>>({ max: 5000, ttl: SHARED_FOR_MS })

  async function readOrNull(variantId: string): Promise<Answer | null> {
    try {
      return await read(variantId)
    } catch (error) {
      if (!(error instanceof ServiceError)) throw error
      log.debug({ part, reason: error.message }, 'A variant’s availability is unknown')
      return null
    }
  }

  return (variantId) => {
    const key = `${currentScope().market.id} ${variantId}`
    const known = answers.get(key)
    if (known) return known
    const answer = readOrNull(variantId)
    answers.set(key, answer)
    return answer
  }
}

/** How many are left, if that is few. Stock that is not tracked reads as none, and gives null. */
export const lowStockOf = sharedBriefly('stock', async (id): Promise<number | null> => {
  const { node } = await storefront(VariantStock, { id }, { fresh: true })
  const count = node?.__typename === 'ProductVariant' ? node.quantityAvailable : null
  return count && count > 0 && count <= MAX_LOW_STOCK ? count : null
})

/** The locations that offer pickup, those that have the variant first. */
export const pickupPlacesOf = sharedBriefly('pickup', async (id): Promise<PickupPlace[] | null> => {
  const { node } = await storefront(VariantPickup, { id }, { fresh: true })
  if (node?.__typename !== 'ProductVariant') return null
  const places = node.storeAvailability.nodes.map(({ available, pickUpTime, location }) => ({
    name: location.name,
    address: location.address.formatted.join(', '),
    available,
    readyIn: pickUpTime,
  }))
  if (!places.length) return null
  return places.toSorted((one, other) => Number(other.available) - Number(one.available))
})
