import type { Journal, Table } from '../core/journal'
import { related } from './types'
import type { Entity, Field, Item, ItemType, Site, Upload } from './types'

/** The tables that each environment has of its own. */
export const ENVIRONMENT_TABLES = [
  'site',
  'item_type',
  'field',
  'fieldset',
  'menu_item',
  'plugin',
  'upload',
  'item',
] as const

export class Environment {
  readonly sites: Table<Site>
  readonly itemTypes: Table<ItemType>
  readonly fields: Table<Field>
  readonly uploads: Table<Upload>
  readonly items: Table<Item>
  private readonly ofSchema = new Map<string, unknown>()
  private byType?: Map<string, Map<string, Item>>

  constructor(
    readonly id: string,
    private readonly journal: Journal,
  ) {
    this.sites = this.table('site')
    this.itemTypes = this.table('item_type')
    this.fields = this.table('field')
    this.uploads = this.table('upload')
    this.items = this.table('item')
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
  derive<T>(key: string, compute: () => T): T {
    if (!this.ofSchema.has(key)) this.ofSchema.set(key, compute())
    return this.ofSchema.get(key) as T
  }

  schemaChanged(): void {
    this.ofSchema.clear()
  }

  itemType(idOrKey: string): ItemType | undefined {
    return (
      this.itemTypes.get(idOrKey) ??
      this.itemTypes.all().find((type) => type.attributes.api_key === idOrKey)
    )
  }

  fieldsOf(typeId: string): Field[] {
    return this.derive(`fields ${typeId}`, () =>
      this.fields
        .all()
        .filter((field) => related(field, 'item_type') === typeId)
        .sort((a, b) => a.attributes.position - b.attributes.position),
    )
  }

  itemsOf(typeId: string): Item[] {
    return [...this.recordsOf(typeId).values()]
  }

  putItem(item: Item): Item {
    this.recordsOf(item.typeId).set(item.id, item)
    return this.items.set(item.id, item)
  }

  removeItem({ id, typeId }: Item): void {
    this.recordsOf(typeId).delete(id)
    this.items.delete(id)
  }

  private recordsOf(typeId: string): Map<string, Item> {
    if (!this.byType) {
      this.byType = new Map()
      for (const item of this.items.all()) this.recordsOf(item.typeId).set(item.id, item)
    }
    return this.byType.get(typeId) ?? this.byType.set(typeId, new Map()).get(typeId)!
  }
}
