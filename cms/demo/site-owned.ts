import { demoId } from './kit'
import type { DemoRecord } from './kit'

/** The parts of a value that can name a block's type or another record. */
interface Referring {
  /** In a node of Structured Text: a block, or the id of a record. */
  item?: unknown
  /** In a block. */
  relationships?: { item_type?: { data: { id: string } } }
}

function refersToAny(value: unknown, ids: Set<string>): boolean {
  if (typeof value === 'string') return ids.has(value)
  if (!value || typeof value !== 'object') return false
  const { item, relationships }: Referring = value
  return refersToAny(item, ids) || refersToAny(relationships?.item_type?.data.id, ids)
}

/** Such a block or link leaves its list, and a single link becomes empty. */
function withoutReferences(value: unknown, ids: Set<string>): unknown {
  if (refersToAny(value, ids)) return null
  if (Array.isArray(value)) {
    const kept = value.filter((entry) => !refersToAny(entry, ids))
    return kept.map((entry) => withoutReferences(entry, ids))
  }
  if (!value || typeof value !== 'object') return value
  const entries = Object.entries(value).map(([key, entry]) => [key, withoutReferences(entry, ids)])
  return Object.fromEntries(entries)
}

/** The demo is written for our models and blocks, so it leaves out those that a site replaces. */
export function withoutSiteOwned(
  records: DemoRecord[],
  siteOwnedKeys: Set<string>,
  typeIds: Record<string, string>,
): DemoRecord[] {
  const dropped = records.filter(({ model }) => siteOwnedKeys.has(model))
  const ids = new Set([
    ...dropped.map(({ name }) => demoId(name)),
    ...[...siteOwnedKeys].flatMap((apiKey) => typeIds[apiKey] ?? []),
  ])
  return records
    .filter((record) => !dropped.includes(record))
    .map((record) => ({ ...record, fields: withoutReferences(record.fields, ids) as object }))
}
