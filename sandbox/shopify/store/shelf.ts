import { LRUCache } from 'lru-cache'
import { collectionText } from './collection'
import type { Collection } from './collection'
import { splitPartId } from './ids'
import type { Country } from './markets'
import { isAvailable, isListedIn, isSoldIn, textOf } from './product'
import type { Product, Variant } from './product'
import { SearchIndex } from './search-index'

/** Everything about a product that a list's content, order or counts depend on, apart from its time. */
function listingFacts(product: Product): string {
  return JSON.stringify({
    ...product,
    updatedAt: null,
    variants: product.variants.map((variant) => [variant.price, isAvailable(variant)]),
  })
}

function indexByHandle<T extends { handle: string; deleted: boolean }>(
  items: Iterable<T>,
  localHandle: (item: T) => string,
): Map<string, T> {
  const live = [...items].filter((item) => !item.deleted)
  return new Map([
    ...live.map((item) => [item.handle, item] as const),
    ...live.map((item) => [localHandle(item), item] as const),
  ])
}

/** The products and collections that the Storefront API shows now, and the indexes over them. */
export class Shelf {
  private readonly products: Map<number, Product>
  private readonly collectionsById: Map<number, Collection>
  private readonly derived = new LRUCache<string, object>({ max: 500 })
  private readonly searchIndexes = new Map<string, SearchIndex>()
  /** Counts every change. A mere stock count leaves derived lists alone, so those that read times put this in their key. */
  changes = 0

  constructor(products: Product[], collections: Collection[]) {
    this.products = new Map(products.map((product) => [product.id, product]))
    this.collectionsById = new Map(collections.map((collection) => [collection.id, collection]))
  }

  /** Computes once, until the catalog changes. */
  derive<T extends object>(key: unknown[], compute: () => T): T {
    const name = JSON.stringify(key)
    const value = (this.derived.get(name) as T | undefined) ?? compute()
    this.derived.set(name, value)
    return value
  }

  putProduct(product: Product): void {
    this.changes++
    const shown = this.products.get(product.id)
    if (!shown || listingFacts(shown) !== listingFacts(product)) {
      this.derived.clear()
      for (const index of this.searchIndexes.values()) index.put(product)
    }
    // In place, because derived lists hold the object.
    this.products.set(product.id, Object.assign(shown ?? {}, product))
  }

  putCollection(collection: Collection): void {
    this.derived.clear()
    this.collectionsById.set(collection.id, collection)
  }

  product(id: number, country: Country): Product | undefined {
    const product = this.products.get(id)
    return product && isSoldIn(product, country) ? product : undefined
  }

  /** A language answers to its own handle and to the untranslated one. */
  productByHandle(handle: string, country: Country, language: string): Product | undefined {
    const found = this.derive(['product handles', language], () =>
      indexByHandle(this.products.values(), (product) => textOf(product, language).handle),
    ).get(handle.toLowerCase())
    return found && this.product(found.id, country)
  }

  /** Whatever its product's status. */
  anyVariant(id: number): { product: Product; variant: Variant } | undefined {
    const { productId, position } = splitPartId(id)
    const product = this.products.get(productId)
    const variant = product?.variants[position]
    return variant && !product.deleted ? { product, variant } : undefined
  }

  listed(country: Country): Product[] {
    return this.derive(['listed', country.isoCode], () =>
      [...this.products.values()].filter((product) => isListedIn(product, country)),
    )
  }

  listedAmong(ids: number[], country: Country): Product[] {
    return ids
      .flatMap((id) => this.products.get(id) ?? [])
      .filter((product) => isListedIn(product, country))
  }

  get collections(): Collection[] {
    return this.derive(['collections'], () =>
      [...this.collectionsById.values()]
        .filter((collection) => !collection.deleted)
        .sort((a, b) => a.id - b.id),
    )
  }

  collection(id: number): Collection | undefined {
    const collection = this.collectionsById.get(id)
    return collection?.deleted ? undefined : collection
  }

  collectionByHandle(handle: string, language: string): Collection | undefined {
    return this.derive(['collection handles', language], () =>
      indexByHandle(this.collections, (collection) => collectionText(collection, language).handle),
    ).get(handle.toLowerCase())
  }

  collectionsOf(product: Product): Collection[] {
    return (
      this.derive(['memberships'], () => {
        const memberships = new Map<number, Collection[]>()
        for (const collection of this.collections) {
          for (const id of collection.productIds)
            memberships.set(id, [...(memberships.get(id) ?? []), collection])
        }
        return memberships
      }).get(product.id) ?? []
    )
  }

  searchIndex(language: string): SearchIndex {
    if (!this.searchIndexes.has(language))
      this.searchIndexes.set(language, new SearchIndex(this.products.values(), language))
    return this.searchIndexes.get(language)!
  }
}
