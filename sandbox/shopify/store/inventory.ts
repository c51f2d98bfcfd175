import { join } from 'node:path'
import type { Catalog, CatalogProduct } from '../../catalog/types'
import type { SandboxContext } from '../../core/service'
import { StateFile } from '../../core/state-file'
import { bundleQuantity, partsOf } from './bundles'
import type { BundlePart } from './bundles'
import { blankCollection, buildCollections, collectionId } from './collection'
import type { Collection, CollectionEdit } from './collection'
import { stableId } from './ids'
import { buildProduct } from './product'
import type { Product, ProductEdit, Variant } from './product'
import { Shelf } from './shelf'
import { timestamp } from './text'

const STATE_VERSION = 1

/** Only the merchant's edits are stored, by id. The rest comes from the catalog at each start. */
interface State {
  products: Record<number, ProductEdit>
  collections: Record<number, CollectionEdit>
  /** The products that the catalog does not have, as they were created. */
  added?: CatalogProduct[]
}

/**
 * The merchant's side of the catalog. A change is stored at once. It reaches the shelf at once
 * too, or later when the `lagMs` fault is set.
 */
export class Inventory {
  readonly shelf: Shelf
  private readonly state: StateFile<State>
  private readonly sources = new Map<number, { source: CatalogProduct; position: number }>()
  /** By the handle in the catalog, which a rename does not change. */
  private readonly idsByHandle = new Map<string, number>()
  private readonly bundleIds = new Set<number>()
  private readonly collections = new Map<number, Collection>()
  /** The number of the newest change that the shelf shows, by product or collection. */
  private readonly shownChanges = new Map<string, number>()
  private changeCount = 0

  constructor(
    private readonly context: SandboxContext,
    catalog: Catalog,
  ) {
    const file = join(context.stateDir, 'shopify', 'catalog-edits.json')
    this.state = new StateFile<State>(file, STATE_VERSION, () => ({
      products: {},
      collections: {},
    }))
    const edits = this.state.data

    const originals = catalog.products.map((source) => this.register(source))
    for (const collection of buildCollections(catalog, originals)) {
      this.collections.set(collection.id, collection)
    }
    for (const [id, edit] of Object.entries(edits.collections)) {
      this.applyCollectionEdit(Number(id), edit)
    }
    const added = edits.added?.map((source) => this.register(source)) ?? []
    const products = [...originals, ...added].map((original) => {
      const differs = edits.products[original.id] || this.bundleIds.has(original.id)
      return differs ? this.product(original.id) : original
    })
    this.shelf = new Shelf(products, [...this.collections.values()])
  }

  /** In the catalog's order, whatever their status. */
  get productIds(): number[] {
    return [...this.sources.keys()]
  }

  product(id: number): Product {
    const entry = this.sources.get(id)
    if (!entry) throw new Error(`The catalog has no product with the id ${id}.`)
    const product = buildProduct(entry.source, id, entry.position, this.state.data.products[id])
    for (const variant of product.variants) {
      if (variant.components) variant.quantity = bundleQuantity(this.partsOf(variant))
    }
    return product
  }

  /** Empty for a variant that is no bundle. */
  partsOf(variant: Variant): BundlePart[] {
    return partsOf(variant, (handle) => {
      const id = this.idsByHandle.get(handle)
      return id === undefined ? undefined : this.product(id)
    })
  }

  /** Whatever its status, unless it is deleted. */
  productByHandle(handle: string): Product | undefined {
    for (const [id, { source }] of this.sources) {
      const edit = this.state.data.products[id]
      const currentHandle = edit?.handle ?? source.handle
      if (currentHandle === handle && !edit?.deleted) return this.product(id)
    }
    return undefined
  }

  createProduct(source: CatalogProduct, edit: ProductEdit): Product {
    const edits = this.state.data
    edits.added = [...(edits.added ?? []), source]
    const { id } = this.register(source)
    return this.editProduct(id, { ...edit, createdAt: timestamp() })
  }

  editProduct(id: number, change: ProductEdit): Product {
    const edits = this.state.data.products
    const variants = { ...edits[id]?.variants }
    for (const [key, variantChange] of Object.entries(change.variants ?? {})) {
      const position = Number(key)
      variants[position] = { ...variants[position], ...variantChange }
    }
    edits[id] = { ...edits[id], ...change, variants, updatedAt: timestamp() }

    const product = this.product(id)
    this.commit(`product ${id}`, () => this.shelf.putProduct(product))
    for (const bundle of this.bundlesWith(id)) {
      this.commit(`product ${bundle.id}`, () => this.shelf.putProduct(bundle))
    }
    return product
  }

  bundlesWith(partId: number): Product[] {
    const holdsPart = (variant: Variant): boolean =>
      this.partsOf(variant).some(({ product }) => product.id === partId)
    const bundles = [...this.bundleIds].map((id) => this.product(id))
    return bundles.filter(({ variants }) => variants.some(holdsPart))
  }

  collectionByHandle(handle: string): Collection | undefined {
    return [...this.collections.values()].find(
      (collection) => collection.handle === handle && !collection.deleted,
    )
  }

  /** It is stored as an edit of a collection that the catalog does not have. */
  createCollection(fields: Pick<Collection, 'handle' | 'title' | 'productIds'>): Collection {
    const id = collectionId(fields.handle, (candidate) => this.collections.has(candidate))
    return this.editCollection(id, fields)
  }

  editCollection(id: number, change: CollectionEdit): Collection {
    const edits = this.state.data.collections
    const edit = { ...edits[id], ...change, updatedAt: timestamp() }
    edits[id] = edit

    const collection = this.applyCollectionEdit(id, edit)
    this.commit(`collection ${id}`, () => this.shelf.putCollection(collection))
    return collection
  }

  /** Gives a product of the catalog its id. */
  private register(source: CatalogProduct): Product {
    const id = stableId(`product:${source.handle}`, (candidate) => this.sources.has(candidate))
    const position = this.sources.size
    this.sources.set(id, { source, position })
    this.idsByHandle.set(source.handle, id)
    if (source.variants.some(({ components }) => components)) this.bundleIds.add(id)
    return buildProduct(source, id, position)
  }

  private applyCollectionEdit(id: number, edit: CollectionEdit): Collection {
    const base = this.collections.get(id) ?? blankCollection(id, String(id), String(id))
    const collection = { ...base, ...edit }
    this.collections.set(id, collection)
    return collection
  }

  private commit(subject: string, putOnShelf: () => void): void {
    this.state.save()
    this.changeCount += 1
    const change = this.changeCount

    // A lagging change must not undo a later one that had a shorter lag.
    const showUnlessOvertaken = (): void => {
      const newestShown = this.shownChanges.get(subject) ?? 0
      if (change < newestShown) return
      this.shownChanges.set(subject, change)
      putOnShelf()
    }
    const lagMs = this.context.traffic.faults.shopify?.lagMs
    if (lagMs) setTimeout(showUnlessOvertaken, lagMs).unref()
    else showUnlessOvertaken()
  }
}
