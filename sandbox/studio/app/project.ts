import { buildClient } from '@datocms/cma-client'
import type { ApiTypes, RawApiTypes } from '@datocms/cma-client'
import { shallowReactive } from 'vue'
import { plainTextOf } from '../../datocms/records/dast'
import { linkRule, typeIdsIn } from '../../datocms/records/field-values'
import { relatedId } from '../../datocms/types'
import type { Entity, Field, ItemType } from '../../datocms/types'

const TITLE_WORDS = 12
const LEADING_EMOJI = new RegExp('^\\p{RGI_Emoji}', 'v')
const LEADING_PICTURE = /^https?:\/\/\S+\.(?:png|jpe?g|gif|webp|svg)(?:\?\S*)?(?=\s|$)/i

export const token = document.body.dataset.token!
/** Without retries, which never end, so that an outage is reported. */
export const client = buildClient({
  apiToken: token,
  baseUrl: `${location.origin}/dato/cma`,
  autoRetry: false,
})

export const project = shallowReactive({
  site: undefined as RawApiTypes.Site | undefined,
  /** The primary one. */
  environment: '',
  itemTypes: [] as ItemType[],
  fields: [] as Field[],
  fieldsets: [] as Entity[],
  plugins: [] as RawApiTypes.Plugin[],
  schemaMenu: [] as ApiTypes.SchemaMenuItem[],
  uploads: [] as ApiTypes.Upload[],
})

/** By model id. */
const records = shallowReactive<Record<string, ApiTypes.Item[]>>({})

async function collect<Item>(iterator: AsyncIterable<Item>): Promise<Item[]> {
  const items: Item[] = []
  for await (const item of iterator) items.push(item)
  return items
}

export async function loadProject(): Promise<void> {
  const site = await client.site.rawFind({
    include: 'item_types,item_types.fields,item_types.fieldsets',
  })
  const plugins = await client.plugins.rawList()
  const schemaMenu = await client.schemaMenuItems.list()
  const environments = await client.environments.list()
  const uploads = await collect(client.uploads.listPagedIterator({}, { perPage: 500 }))

  const included = (type: string): object[] =>
    (site.included ?? []).filter((entity) => entity.type === type)
  Object.assign(project, {
    site: site.data,
    environment: environments.find(({ meta }) => meta.primary)?.id,
    itemTypes: included('item_type'),
    fields: included('field'),
    fieldsets: included('fieldset'),
    plugins: plugins.data,
    schemaMenu,
    uploads,
  })
}

export function projectLocales(): string[] {
  return project.site?.attributes.locales ?? []
}

export function models(): ItemType[] {
  return project.itemTypes.filter((type) => !type.attributes.modular_block)
}

export function itemType(id: string): ItemType {
  return project.itemTypes.find((type) => type.id === id)!
}

export interface Look {
  name: string
  icon?: string
  hint?: string
  picture?: string
}

/** As in DatoCMS, an emoji before a name is its icon, and an address before a hint its picture. */
export function lookOf(typeId: string): Look {
  const { name, hint } = itemType(typeId).attributes
  return {
    name: name.replace(LEADING_EMOJI, '').trim(),
    icon: LEADING_EMOJI.exec(name)?.[0],
    hint: hint?.replace(LEADING_PICTURE, '').trim(),
    picture: hint?.match(LEADING_PICTURE)?.[0],
  }
}

export function fieldsOf(typeId: string): Field[] {
  return project.fields
    .filter((field) => relatedId(field, 'item_type') === typeId)
    .sort((left, right) => left.attributes.position - right.attributes.position)
}

export async function reloadRecords(typeId: string): Promise<void> {
  const pages = client.items.listPagedIterator(
    { filter: { type: typeId }, version: 'current', order_by: '_created_at_ASC' },
    { perPage: 500 },
  )
  records[typeId] = await collect(pages)
}

/** Empty until they have loaded. */
export function recordsOf(typeId: string): ApiTypes.Item[] {
  if (!records[typeId]) {
    records[typeId] = []
    void reloadRecords(typeId)
  }
  return records[typeId]
}

function linkedTitle(typeIds: string[], id: unknown): string {
  for (const typeId of typeIds) {
    const target = recordsOf(typeId).find((record) => record.id === id)
    if (target) return titleOf(typeId, target)
  }
  return ''
}

function firstWords(text: string): string {
  const words = text.trim().split(/\s+/)
  return words.length > TITLE_WORDS ? `${words.slice(0, TITLE_WORDS).join(' ')}…` : words.join(' ')
}

/** What names a record or a block in a list. A link lends the title of the record that it names. */
export function titleOf(typeId: string, values: Record<string, unknown>): string {
  const titleFieldId = relatedId(itemType(typeId), 'presentation_title_field')
  const field = project.fields.find(({ id }) => id === titleFieldId)
  if (!field) return ''

  const stored = values[field.attributes.api_key]
  const value = field.attributes.localized ? Object.values(stored ?? {}).find(Boolean) : stored
  if (field.attributes.field_type === 'link') return linkedTitle(typeIdsIn(linkRule(field)), value)
  if (field.attributes.field_type === 'structured_text') return firstWords(plainTextOf(value))
  return typeof value === 'object' ? '' : firstWords(String(value ?? ''))
}
