import { join } from 'node:path'
import type { Catalog, CatalogProduct } from '../../catalog/types'
import type { SandboxContext } from '../../core/service'
import { StateFile } from '../../core/state-file'
import { blankCollection, buildCollections } from './collection'
import type { Collection, CollectionEdit } from './collection'
import { stableId } from './ids'
import { buildProduct } from './product'
import type { Product, ProductEdit } from './product'
import { Shelf } from './shelf'
import { timestamp } from './text'

const STATE_VERSION = 1

interface State {
  products: Record<number, ProductEdit>
  collections: Record<number, CollectionEdit>
}

/** The merchant's side of the catalog. A change is stored at once, and reaches the shelf after the `lagMs` fault. */
export class Inventory {
  readonly shelf: Shelf
  private readonly state: StateFile<State>
  private readonly sources = new Map<number, { source: CatalogProduct; position: number }>()
  private readonly collections: Map<number, Collection>
  /** The number of the newest change that the shelf shows, by product or collection. */
  private readonly shown = new Map<string, number>()
  private changeCount = 0

  constructor(
    private readonly context: SandboxContext,
    catalog: Catalog,
  ) {
    this.state = new StateFile<State>(
      join(context.stateDir, 'shopify', 'catalog-edits.json'),
      STATE_VERSION,
      () => ({ products: {}, collections: {} }),
    )
    const { products: edits, collections: collectionEdits } = this.state.data
    const originals = catalog.products.map((source) => this.register(source))

    this.collections = new Map(
      buildCollections(catalog, originals).map((collection) => [collection.id, collection]),
    )
    for (const [id, edit] of Object.entries(collectionEdits)) this.mergeCollection(Number(id), edit)
    this.shelf = new Shelf(
      originals.map((product) => (edits[product.id] ? this.product(product.id) : product)),
      [...this.collections.values()],
    )
  }

  product(id: number): Product {
    const { source, position } = this.sources.get(id)!
    return buildProduct(source, id, position, this.state.data.products[id])
  }

  /** Whatever its status, unless it is deleted. */
  productByHandle(handle: string): Product | undefined {
    for (const [id, { source }] of this.sources) {
      const edit = this.state.data.products[id]
      if ((edit?.handle ?? source.handle) === handle && !edit?.deleted) return this.product(id)
    }
  }

  editProduct(id: number, { variants = {}, ...fields }: ProductEdit): Product {
    const edit = (this.state.data.products[id] ??= {})
    Object.assign(edit, fields, { updatedAt: timestamp() })
    const variantEdits = (edit.variants ??= {})
    for (const [position, change] of Object.entries(variants))
      Object.assign((variantEdits[Number(position)] ??= {}), change)
    const product = this.product(id)
    this.commit(`product ${id}`, () => this.shelf.putProduct(product))
    return product
  }

  collectionByHandle(handle: string): Collection | undefined {
    return [...this.collections.values()].find(
      (collection) => collection.handle === handle && !collection.deleted,
    )
  }

  editCollection(id: number, fields: CollectionEdit): Collection {
    const collection = this.mergeCollection(
      id,
      Object.assign((this.state.data.collections[id] ??= {}), fields, { updatedAt: timestamp() }),
    )
    this.commit(`collection ${id}`, () => this.shelf.putCollection(collection))
    return collection
  }

  private register(source: CatalogProduct): Product {
    const id = stableId(`product:${source.handle}`, (taken) => this.sources.has(taken))
    const position = this.sources.size
    this.sources.set(id, { source, position })
    return buildProduct(source, id, position)
  }

  private mergeCollection(id: number, edit: CollectionEdit): Collection {
    const collection = {
      ...(this.collections.get(id) ?? blankCollection(id, String(id), String(id))),
      ...edit,
    }
    this.collections.set(id, collection)
    return collection
  }

  private commit(subject: string, show: () => void): void {
    this.state.save()
    const change = ++this.changeCount
    const showUnlessOvertaken = (): void => {
      if (change < (this.shown.get(subject) ?? 0)) return
      this.shown.set(subject, change)
      show()
    }
    const lagMs = this.context.traffic.faults.shopify?.lagMs
    if (lagMs) setTimeout(showUnlessOvertaken, lagMs).unref()
    else showUnlessOvertaken()
  }
}
