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

export function collectionId(handle: string, isTaken: (id: number) => boolean): number {
  return stableId(`collection:${handle}`, isTaken)
}

/**
 * One collection for each product type that has something to show, and the catalog's own.
 * `products` are as the catalog has them, without the merchant's edits.
 */
export function buildCollections(catalog: Catalog, products: Product[]): Collection[] {
  const byHandle = new Map<string, Collection>()
  const takenIds = new Set<number>()

  function findOrCreate(handle: string, title: string): Collection {
    const existing = byHandle.get(handle)
    if (existing) return existing
    const id = collectionId(handle, (candidate) => takenIds.has(candidate))
    const collection = blankCollection(id, handle, title)
    takenIds.add(id)
    byHandle.set(handle, collection)
    return collection
  }

  const typed = products.map((product) => ({ product, handle: handleize(product.productType) }))
  for (const { product, handle } of typed) {
    if (!handle || !isListedIn(product, HOME_COUNTRY)) continue
    const collection = findOrCreate(handle, product.productType)
    collection.image ??= product.images[0] ?? null
  }
  // Drafts are members too, so that they appear in the collection once they are published.
  for (const { product, handle } of typed) byHandle.get(handle)?.productIds.push(product.id)

  const idsByHandle = new Map(products.map((product) => [product.handle, product.id]))
  for (const { productHandles, ...fields } of catalog.collections ?? []) {
    const collection = findOrCreate(fields.handle, fields.title)
    const productIds = productHandles.flatMap((handle) => idsByHandle.get(handle) ?? [])
    byHandle.set(fields.handle, { ...collection, ...fields, productIds })
  }
  return [...byHandle.values()]
}
