import type { BlockDefinition, FieldDefinition, ModelDefinition } from '#vetrina/cms/models/types'
import type { Market } from '#vetrina/shared/markets'
import type { Fault, Place, PlacedValue, StoredItem } from './types'

type Definition = ModelDefinition | BlockDefinition

export interface WalkContext {
  /** Undefined for what only the DatoCMS project has. */
  definitionOf: (item: StoredItem) => Definition | undefined
  markets: readonly Market[]
  now: Date
}

export interface Walked {
  values: PlacedValue[]
  blocks: { definition: Definition; place: Place }[]
  expired: Fault[]
}

interface TextNode {
  type: string
  children?: TextNode[]
  url?: string
  item?: unknown
}

/** A section's frame has the first, and a countdown the second. */
const END_FIELDS = ['visible_until', 'ends_at']

/** A JSON field's list of strings. The Management API gives JSON as text. */
export function listIn(value: unknown): string[] {
  try {
    const list: unknown = JSON.parse(String(value))
    return Array.isArray(list) ? list.map(String) : []
  } catch {
    return []
  }
}

export function titleOf(item: StoredItem, definition: Definition | undefined): string | undefined {
  const key = definition?.titleField ?? ''
  const field = definition?.fields[key]
  if (field?.type !== 'string') return undefined
  const value = item.attributes[key]
  const titles = field.localized ? Object.values(value ?? {}) : [value]
  return titles.find((title): title is string => typeof title === 'string' && title !== '')
}

function nameOf(item: StoredItem, definition: Definition): string {
  const title = titleOf(item, definition)
  return title ? `${definition.name} “${title}”` : definition.name
}

export function recordPlace(record: StoredItem, model: Definition, fieldPath = ''): Place {
  return { record, fieldPath, trail: [nameOf(record, model)] }
}

function below(place: Place, step: string | number, label?: string): Place {
  const fieldPath = place.fieldPath ? `${place.fieldPath}.${step}` : String(step)
  return { ...place, fieldPath, trail: label ? [...place.trail, label] : place.trail }
}

function descendants(node: TextNode): TextNode[] {
  return [node, ...(node.children ?? []).flatMap(descendants)]
}

/** Every node of a Structured Text value, with the index of the top-level node that holds it. */
export function nodesIn(value: unknown): { node: TextNode; index: number }[] {
  const topLevel = (value as { document?: TextNode } | null)?.document?.children ?? []
  return topLevel.flatMap((top, index) => descendants(top).map((node) => ({ node, index })))
}

function blocksIn({ type }: FieldDefinition, value: unknown): [number, StoredItem][] {
  if (type === 'rich_text' && Array.isArray(value)) return [...value.entries()]
  if (type !== 'structured_text') return []
  return nodesIn(value)
    .filter(({ node }) => node.type === 'block' || node.type === 'inlineBlock')
    .map(({ node, index }) => [index, node.item as StoredItem])
}

/** The markets that read a locale as their own, or else those that fall back on it. */
function readersOf(locale: string, markets: readonly Market[]): Market[] {
  const own = markets.filter((market) => market.locale === locale)
  return own.length ? own : markets.filter((market) => market.fallbackLocales.includes(locale))
}

/** Lists what a record holds, by its definitions, at every depth and in every locale. */
export function walkRecord(record: StoredItem, context: WalkContext): Walked {
  const walked: Walked = { values: [], blocks: [], expired: [] }

  function hasEnded(item: StoredItem, { fields }: Definition, place: Place): boolean {
    const key = END_FIELDS.find((name) => new Date(String(item.attributes[name])) <= context.now)
    if (!key || !fields[key]) return false
    const day = String(item.attributes[key]).slice(0, 10)
    walked.expired.push({ kind: 'expired', place: below(place, key), detail: day })
    return true
  }

  function visitValue(placed: PlacedValue): void {
    const { place, field, value, markets } = placed
    if (!value || !markets.length) return
    walked.values.push(placed)
    for (const [index, block] of blocksIn(field, value)) {
      const definition = context.definitionOf(block)
      if (!definition) continue
      const blockPlace = below(place, index, nameOf(block, definition))
      // Nobody sees what an ended block holds, so its end is its only fault.
      if (hasEnded(block, definition, blockPlace)) continue
      walked.blocks.push({ definition, place: blockPlace })
      visitFields(block, definition, blockPlace, markets)
    }
  }

  function visitFields(
    item: StoredItem,
    { fields }: Definition,
    owner: Place,
    ownersMarkets: readonly Market[],
  ): void {
    const chosen = fields.markets?.choosesMarkets ? listIn(item.attributes.markets) : []
    const markets = ownersMarkets.filter(({ id }) => !chosen.length || chosen.includes(id))
    for (const [key, field] of Object.entries(fields)) {
      const stored = item.attributes[key]
      if (!field.localized) {
        // A block's own name says more than that of its list.
        const label = field.type === 'rich_text' ? undefined : field.label
        visitValue({ place: below(owner, key, label), field, value: stored, markets })
        continue
      }
      for (const [locale, value] of Object.entries(stored ?? {})) {
        const place = below(owner, `${key}.${locale}`, `${field.label} (${locale})`)
        visitValue({ place, field, value, markets: readersOf(locale, markets) })
      }
    }
  }

  const model = context.definitionOf(record)
  if (model) visitFields(record, model, recordPlace(record, model), context.markets)
  return walked
}
