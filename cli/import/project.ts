import type { Client } from '@datocms/cma-client-node'

const MODELS = ['page', 'article', 'author', 'topic'] as const
const BLOCKS = ['prose', 'picture', 'table', 'video'] as const

export type Model = (typeof MODELS)[number]
export type ItemTypeKey = Model | (typeof BLOCKS)[number]

export interface ExistingRecord {
  id: string
  model: Model
  /** By locale. */
  slugs: Record<string, string | null>
  /** An author's name, or a topic's in each locale. */
  names: string[]
}

/** What the DatoCMS project holds before the import. */
export interface Project {
  id: string
  itemTypeIds: Record<ItemTypeKey, string>
  /** Drafts included. */
  records: ExistingRecord[]
}

function namesIn(field: unknown): string[] {
  const values = typeof field === 'string' ? [field] : Object.values(field ?? {})
  return values.filter((value) => typeof value === 'string')
}

async function recordsOf(client: Client, model: Model): Promise<ExistingRecord[]> {
  const records: ExistingRecord[] = []
  const query = { filter: { type: model }, version: 'current', order_by: 'id_ASC' }
  for await (const { id, slug, name } of client.items.listPagedIterator(query, { perPage: 100 })) {
    const slugs = (slug ?? {}) as ExistingRecord['slugs']
    records.push({ id, model, slugs, names: namesIn(name) })
  }
  return records
}

export async function readProject(client: Client, locales: string[]): Promise<Project> {
  const [site, itemTypes] = await Promise.all([client.site.find(), client.itemTypes.list()])
  const itemTypeIds = Object.fromEntries(itemTypes.map(({ api_key: key, id }) => [key, id]))
  const missing = [
    ...[...MODELS, ...BLOCKS].filter((key) => !itemTypeIds[key]),
    ...locales
      .filter((locale) => !site.locales.includes(locale))
      .map((locale) => `the locale ${locale}`),
  ]
  if (missing.length) {
    throw new Error(`The DatoCMS project lacks ${missing.join(', ')}. Run \`vetrina setup\` first.`)
  }

  const publishesOnSave = itemTypes.find(
    ({ api_key: key, draft_mode_active: hasDrafts }) =>
      ['page', 'article'].includes(key) && !hasDrafts,
  )
  if (publishesOnSave) {
    throw new Error(
      `The model ${publishesOnSave.api_key} has no drafts, so its records would go live at once. Run \`vetrina setup\` first.`,
    )
  }

  const records = await Promise.all(MODELS.map((model) => recordsOf(client, model)))
  return {
    id: site.id,
    itemTypeIds: itemTypeIds as Project['itemTypeIds'],
    records: records.flat(),
  }
}
