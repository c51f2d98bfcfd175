import { handleize } from '../../catalog/handle'
import type { Catalog, CatalogCollection, CatalogCollectionText } from '../../catalog/types'
import { stableId } from './ids'
import { HOME_COUNTRY } from './markets'
import { isListedIn, OPENED_AT } from './product'
import type { Product } from './product'
import { timestamp, translated } from './text'

export interface Collection extends Omit<CatalogCollection, 'productHandles'> {
  id: number
  productIds: number[]
  updatedAt: string
  deleted: boolean
}

export type CollectionEdit = Partial<
  Pick<Collection, 'title' | 'handle' | 'productIds' | 'updatedAt' | 'deleted'>
>

export function collectionText(collection: Collection, language: string): CatalogCollectionText {
  return translated<CatalogCollectionText>(collection, language)
}

export function blankCollection(id: number, handle: string, title: string): Collection {
  return {
    id,
    handle,
    title,
    descriptionHtml: '',
    image: null,
    productIds: [],
    updatedAt: timestamp(OPENED_AT),
    deleted: false,
  }
}

/** One for each product type that has something to show, and the catalog's own. `products` are as the catalog has them. */
export function buildCollections(catalog: Catalog, products: Product[]): Collection[] {
  const byHandle = new Map<string, Collection>()
  const ids = new Set<number>()
  const open = (handle: string, title: string): Collection => {
    if (!byHandle.has(handle)) {
      const id = stableId(`collection:${handle}`, (taken) => ids.has(taken))
      ids.add(id)
      byHandle.set(handle, blankCollection(id, handle, title))
    }
    return byHandle.get(handle)!
  }

  const typeHandles = new Map(
    [...new Set(products.map((product) => product.productType))].map((type) => [
      type,
      handleize(type),
    ]),
  )
  for (const product of products) {
    const handle = typeHandles.get(product.productType)
    if (!handle || !isListedIn(product, HOME_COUNTRY)) continue
    open(handle, product.productType).image ??= product.images[0] ?? null
  }
  for (const product of products)
    byHandle.get(typeHandles.get(product.productType)!)?.productIds.push(product.id)

  const productIds = new Map(products.map((product) => [product.handle, product.id]))
  for (const { productHandles, ...source } of catalog.collections ?? []) {
    Object.assign(open(source.handle, source.title), source, {
      productIds: productHandles.flatMap((handle) => productIds.get(handle) ?? []),
    })
  }
  return [...byHandle.values()]
}
