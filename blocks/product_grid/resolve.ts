import { catalogCards, collectionCards, collectionPath, defineResolver } from '#vetrina/kit/server'
import type { ProductCardData, ProductSort } from '#vetrina/kit/server'
import fragment from './fragment'

const DEFAULT_LIMIT = 8

interface Found {
  products: ProductCardData[]
  /** Where more of the same are. */
  to?: string
}

export default defineResolver(fragment, async (block, { links }) => {
  const limit = block.limit ?? DEFAULT_LIMIT
  const sort = (block.sort || 'featured') as ProductSort

  async function find(): Promise<Found> {
    if (block.products.length) {
      const picked = await Promise.all(block.products.map(({ gid }) => links.product(gid)))
      return { products: picked.filter((product) => !!product) }
    }
    if (!block.collection) {
      return { products: await catalogCards({ limit, sort }), to: '/collections/all' }
    }
    const collection = await collectionCards(block.collection, { limit, sort })
    if (!collection) return { products: [] }
    return { products: collection.products, to: collectionPath(collection.handle) }
  }

  const found = await find()
  if (!found.products.length) return null
  return { heading: block.heading, ...found, badge: block.offerBadge, variant: block.variant }
})
