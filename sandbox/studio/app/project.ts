import { ApiError, buildClient } from '@datocms/cma-client'
import type { ApiTypes, RawApiTypes } from '@datocms/cma-client'
import { shallowReactive } from 'vue'
import type { Entity, Field, ItemType } from '../../datocms/types'

export const token = document.body.dataset.token!
export const client = buildClient({ apiToken: token, baseUrl: `${location.origin}/dato/cma` })

export const project = shallowReactive({
  site: undefined as RawApiTypes.Site | undefined,
  /** The primary one. */
  environment: '',
  itemTypes: [] as ItemType[],
  fields: [] as Field[],
  fieldsets: [] as Entity[],
  plugins: [] as RawApiTypes.Plugin[],
  uploads: [] as ApiTypes.Upload[],
  message: undefined as { text: string; isProblem: boolean } | undefined,
})

/** By model id. */
const records = shallowReactive<Record<string, ApiTypes.Item[]>>({})

async function all<T>(iterator: AsyncIterable<T>): Promise<T[]> {
  const items: T[] = []
  for await (const item of iterator) items.push(item)
  return items
}

export async function loadProject(): Promise<void> {
  const [{ data: site, included = [] }, plugins, environments, uploads] = await Promise.all([
    client.site.rawFind({ include: 'item_types,item_types.fields,item_types.fieldsets' }),
    client.plugins.rawList(),
    client.environments.list(),
    all(client.uploads.listPagedIterator({}, { perPage: 500 })),
  ])
  const ofType = (name: string): object[] => included.filter(({ type }) => type === name)
  Object.assign(project, {
    itemTypes: ofType('item_type'),
    fields: ofType('field'),
    fieldsets: ofType('fieldset'),
    plugins: plugins.data,
    uploads,
    site,
    environment: environments.find(({ meta }) => meta.primary)!.id,
  })
}

export const itemType = (id: string): ItemType => project.itemTypes.find((type) => type.id === id)!
export const fieldsOf = (typeId: string): Field[] =>
  project.fields
    .filter((field) => (field.relationships.item_type!.data as Entity).id === typeId)
    .sort((a, b) => a.attributes.position - b.attributes.position)

export async function reloadRecords(typeId: string): Promise<void> {
  records[typeId] = await all(
    client.items.listPagedIterator(
      { filter: { type: typeId }, version: 'current', order_by: '_created_at_ASC' },
      { perPage: 500 },
    ),
  )
}

/** Empty until they have loaded. */
export function recordsOf(typeId: string): ApiTypes.Item[] {
  if (!records[typeId]) {
    records[typeId] = []
    void reloadRecords(typeId)
  }
  return records[typeId]
}

/** What names a record or a block in a list. */
export function titleOf(typeId: string, values: Record<string, unknown>): string {
  const field = project.fields.find(
    ({ id }) =>
      id === (itemType(typeId).relationships.presentation_title_field?.data as Entity | null)?.id,
  )
  const value = field && values[field.attributes.api_key]
  const linkedType = (
    field?.attributes.validators.item_item_type?.item_types as string[] | undefined
  )?.[0]
  if (linkedType)
    return titleOf(linkedType, recordsOf(linkedType).find(({ id }) => id === value) ?? {})
  return String(
    (value && typeof value === 'object' ? Object.values(value).find(Boolean) : value) ?? '',
  )
}

export function say(text: string, isProblem = false): void {
  project.message = { text, isProblem }
}

/** Says how it went. Nothing typed is lost when DatoCMS refuses. */
export async function attempt(work: () => Promise<string | undefined>): Promise<void> {
  project.message = undefined
  try {
    const outcome = await work()
    if (outcome) say(outcome)
  } catch (error) {
    const reasons =
      error instanceof ApiError
        ? error.errors.map(
            ({ attributes: { code, details } }) =>
              `${code} ${JSON.stringify(details)
                .replace(/[{}"[\]]/g, '')
                .replaceAll(',', ', ')}`,
          )
        : [String(error)]
    say(`Refused: ${reasons.join('; ')}`, true)
  }
}
