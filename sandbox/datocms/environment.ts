import type { Journal, Table } from '../core/journal'
import { getOrCreate } from '../core/maps'
import { relatedId } from './types'
import type { Entity, Field, Item, ItemType, Site, Upload } from './types'

/** The tables that each environment has of its own. */
export const ENVIRONMENT_TABLES = [
  'site',
  'item_type',
  'field',
  'fieldset',
  'menu_item',
  'schema_menu_item',
  'plugin',
  'upload',
  'item',
] as const

/** One environment's models, records and uploads. */
export class Environment {
  readonly sites: Table<Site>
  readonly itemTypes: Table<ItemType>
  readonly fields: Table<Field>
  readonly uploads: Table<Upload>
  readonly items: Table<Item>
  private readonly schemaCache = new Map<string, unknown>()
  /** An index of `items`: by model id, then by record id. */
  private readonly itemsByType = new Map<string, Map<string, Item>>()

  constructor(
    readonly id: string,
    private readonly journal: Journal,
  ) {
    this.sites = this.table('site')
    this.itemTypes = this.table('item_type')
    this.fields = this.table('field')
    this.uploads = this.table('upload')
    this.items = this.table('item')
    for (const item of this.items.all()) this.indexOf(item.typeId).set(item.id, item)
  }

  table<Row = Entity>(name: (typeof ENVIRONMENT_TABLES)[number]): Table<Row> {
    return this.journal.table(`${this.id}/${name}`)
  }

  get site(): Site {
    return this.sites.all()[0]!
  }

  get locales(): string[] {
    return this.site.attributes.locales
  }

  /** Computes once, until the schema changes. */
  memoize<T>(key: string, compute: () => T): T {
    return getOrCreate(this.schemaCache, key, compute) as T
  }

  schemaChanged(): void {
    this.schemaCache.clear()
  }

  /** The default locale. A project always has one. */
  get mainLocale(): string {
    return this.locales[0]!
  }

  itemType(idOrKey: string): ItemType | undefined {
    return (
      this.itemTypes.get(idOrKey) ??
      this.itemTypes.all().find((type) => type.attributes.api_key === idOrKey)
    )
  }

  fieldsOf(typeId: string): Field[] {
    return this.memoize(`fields ${typeId}`, () =>
      this.fields
        .all()
        .filter((field) => relatedId(field, 'item_type') === typeId)
        .sort((a, b) => a.attributes.position - b.attributes.position),
    )
  }

  localizedFieldsOf(typeId: string): Field[] {
    return this.fieldsOf(typeId).filter((field) => field.attributes.localized)
  }

  fieldsetsOf(typeId: string): Entity[] {
    const fieldsets = this.table('fieldset').all()
    return fieldsets.filter((fieldset) => relatedId(fieldset, 'item_type') === typeId)
  }

  /** The model of a record or a block. A model's records are deleted with it, so it exists. */
  typeOf({ typeId }: { typeId: string }): ItemType {
    return this.itemTypes.get(typeId)!
  }

  /** The model or block that a field belongs to. */
  ownerOf(field: Field): ItemType {
    return this.itemTypes.get(relatedId(field, 'item_type')!)!
  }

  childrenOf({ id, typeId }: Item): Item[] {
    return this.itemsOf(typeId).filter((item) => item.parentId === id)
  }

  itemsOf(typeId: string): Item[] {
    return [...this.indexOf(typeId).values()]
  }

  putItem(item: Item): Item {
    this.indexOf(item.typeId).set(item.id, item)
    return this.items.set(item.id, item)
  }

  removeItem({ id, typeId }: Item): void {
    this.indexOf(typeId).delete(id)
    this.items.delete(id)
  }

  private indexOf(typeId: string): Map<string, Item> {
    return getOrCreate(this.itemsByType, typeId, () => new Map())
  }
}
