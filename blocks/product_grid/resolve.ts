import type { ProductSort } from '#vetrina/shared/collection'
import { collectionPath } from '#vetrina/shared/paths'
import type { ProductCardData } from '#vetrina/shared/product'
import { catalogCards, collectionCards } from '#vetrina/server/lib/commerce/cards'
import { defineResolver } from '#vetrina/server/lib/views/define-block'
import fragment from './fragment'

const DEFAULT_LIMIT = 8

export default defineResolver(
  fragment,
  async (
    { heading, collection, products: picked, limit, sort, offerBadge, variant },
    { links },
  ) => {
    const selection = { limit: limit ?? DEFAULT_LIMIT, sort: (sort || 'featured') as ProductSort }

    async function load(): Promise<{ products: ProductCardData[]; to?: string }> {
      if (picked.length)
        return {
          products: (await Promise.all(picked.map(({ gid }) => links.product(gid))))
            .filter((product) => !!product)
            .slice(0, selection.limit),
        }
      if (!collection) return { products: await catalogCards(selection), to: '/collections/all' }
      const found = await collectionCards(collection, selection)
      return {
        products: found?.products ?? [],
        to: found ? collectionPath(found.handle) : undefined,
      }
    }

    const found = await load()
    return found.products.length ? { heading, ...found, badge: offerBadge, variant } : null
  },
)
