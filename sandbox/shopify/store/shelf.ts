import { LRUCache } from 'lru-cache'
import { collectionText } from './collection'
import type { Collection } from './collection'
import { combineChildren } from './combined-listing'
import type { CombinedListing } from './combined-listing'
import { splitPartId } from './ids'
import type { Country } from './markets'
import { isAvailable, isListedIn, isSoldIn, textOf } from './product'
import type { Product, Variant } from './product'
import { SearchIndex } from './search-index'

/** All that the content, order and counts of a list depend on, apart from the time of update. */
function listingFingerprint(product: Product): string {
  return JSON.stringify({
    ...product,
    updatedAt: null,
    variants: product.variants.map((variant) => [variant.price, isAvailable(variant)]),
  })
}

/** An item answers to its untranslated handle too, unless another has that as its translation. */
function indexByHandle<T extends { handle: string; deleted: boolean }>(
  items: Iterable<T>,
  translatedHandle: (item: T) => string,
): Map<string, T> {
  const existing = [...items].filter((item) => !item.deleted)
  const index = new Map<string, T>()
  for (const item of existing) index.set(item.handle, item)
  for (const item of existing) index.set(translatedHandle(item), item)
  return index
}

function indexByMember(collections: Collection[]): Map<number, Collection[]> {
  const index = new Map<number, Collection[]>()
  for (const collection of collections) {
    for (const productId of collection.productIds) {
      const earlier = index.get(productId) ?? []
      index.set(productId, [...earlier, collection])
    }
  }
  return index
}

/** The parent of each combined listing, by its own id and by those of its children. */
function indexByListing(products: Iterable<Product>): Map<number, Product> {
  const index = new Map<number, Product>()
  for (const parent of products) {
    if (!parent.combines || parent.deleted) continue
    for (const { id } of [parent, ...parent.combines.children]) index.set(id, parent)
  }
  return index
}

/** The products and collections that the Storefront API shows now, and the indexes over them. */
export class Shelf {
  /**
   * A change to a mere stock count does not clear the cache, so a list that depends on the time
   * of update puts this count in its key.
   */
  changeCount = 0
  private readonly products: Map<number, Product>
  private readonly collectionsById: Map<number, Collection>
  private readonly cache = new LRUCache<string, object>({ max: 500 })
  private readonly searchIndexes = new Map<string, SearchIndex>()

  constructor(products: Product[], collections: Collection[]) {
    this.products = new Map(products.map((product) => [product.id, product]))
    this.collectionsById = new Map(collections.map((collection) => [collection.id, collection]))
  }

  /** Computes once, until the catalog changes. */
  cached<T extends object>(keyParts: unknown[], compute: () => T): T {
    const key = JSON.stringify(keyParts)
    const known = this.cache.get(key) as T | undefined
    if (known) return known
    const value = compute()
    this.cache.set(key, value)
    return value
  }

  putProduct(product: Product): void {
    this.changeCount += 1
    const shown = this.products.get(product.id)
    if (!shown || listingFingerprint(shown) !== listingFingerprint(product)) {
      this.cache.clear()
      for (const index of this.searchIndexes.values()) index.put(product)
    }
    // It is changed in place, because cached lists hold the object.
    if (shown) Object.assign(shown, product)
    else this.products.set(product.id, product)
  }

  putCollection(collection: Collection): void {
    this.cache.clear()
    this.collectionsById.set(collection.id, collection)
  }

  product(id: number, country: Country): Product | undefined {
    const product = this.products.get(id)
    return product && isSoldIn(product, country) ? product : undefined
  }

  productByHandle(handle: string, country: Country, language: string): Product | undefined {
    const index = this.cached(['product handles', language], () =>
      indexByHandle(this.products.values(), (product) => textOf(product, language).handle),
    )
    const found = index.get(handle.toLowerCase())
    return found && this.product(found.id, country)
  }

  /** Whatever its product's status. */
  anyVariant(id: number): { product: Product; variant: Variant } | undefined {
    const { productId, position } = splitPartId(id)
    const product = this.products.get(productId)
    const variant = product?.variants[position]
    return variant && !product.deleted ? { product, variant } : undefined
  }

  /** The combined listing that a product is the parent or a child of. */
  listingOf(product: Product, country: Country): CombinedListing | undefined {
    const parents = this.cached(['listings'], () => indexByListing(this.products.values()))
    const combines = parents.get(product.id)?.combines
    if (!combines) return undefined
    const children = combines.children.flatMap(({ id, value }) => {
      const child = this.product(id, country)
      return child ? { product: child, value } : []
    })
    return children.length ? combineChildren(combines.option, children) : undefined
  }

  listed(country: Country): Product[] {
    return this.cached(['listed', country.isoCode], () =>
      [...this.products.values()].filter((product) => isListedIn(product, country)),
    )
  }

  listedAmong(ids: number[], country: Country): Product[] {
    return ids
      .flatMap((id) => this.products.get(id) ?? [])
      .filter((product) => isListedIn(product, country))
  }

  get collections(): Collection[] {
    return this.cached(['collections'], () =>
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
    const index = this.cached(['collection handles', language], () =>
      indexByHandle(this.collections, (collection) => collectionText(collection, language).handle),
    )
    return index.get(handle.toLowerCase())
  }

  collectionsOf(product: Product): Collection[] {
    const index = this.cached(['memberships'], () => indexByMember(this.collections))
    return index.get(product.id) ?? []
  }

  /** Built on first use, for each language. */
  searchIndex(language: string): SearchIndex {
    const known = this.searchIndexes.get(language)
    if (known) return known
    const index = new SearchIndex(this.products.values(), language)
    this.searchIndexes.set(language, index)
    return index
  }
}
