import { mapValues } from '../../core/maps'
import type { Environment } from '../environment'
import type { Content, Dast, Field, Rule, Values } from '../types'
import { flattenNode, isBlockNode, isLinkNode, mapDast, nodesOf } from './dast'

/** One value of a record, in one locale. */
export interface LocatedValue {
  field: Field
  value: unknown
  /** As DatoCMS names it in errors: `sections.en.0.heading`. */
  path: string
  /** How many blocks it is inside. */
  depth: number
}

/** A list as it is, one value as a list of one, and null as an empty list. */
export function toList<Entry = unknown>(value: unknown): Entry[] {
  return [value ?? []].flat() as Entry[]
}

export function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0
  return value == null || value === ''
}

/** What a field holds when nothing has been entered. */
export function emptyValue(field: Field): unknown {
  switch (field.attributes.field_type) {
    case 'boolean':
      return false
    case 'string':
    case 'text':
      return ''
    case 'links':
    case 'rich_text':
    case 'gallery':
      return []
    default:
      return null
  }
}

/** A localized field's value when nothing has been entered in any of these locales. */
export function emptyInLocales(field: Field, locales: string[]): Values {
  return Object.fromEntries(locales.map((locale) => [locale, emptyValue(field)]))
}

/** `prefix` is empty, or the path of a block with a dot after it. */
export function fieldPath(prefix: string, field: Field, locale?: string): string {
  const path = prefix + field.attributes.api_key
  return locale ? `${path}.${locale}` : path
}

/** A field's value in each of its locales, or its one value. */
export function localeEntries(field: Field, values: Values): { locale?: string; value: unknown }[] {
  const stored = values[field.id]
  if (!field.attributes.localized) return [{ value: stored ?? emptyValue(field) }]
  return Object.entries(stored ?? {}).map(([locale, value]) => ({ locale, value }))
}

export function mapLocales(
  field: Field,
  stored: unknown,
  change: (value: unknown, locale?: string) => unknown,
): unknown {
  if (!field.attributes.localized) return change(stored ?? emptyValue(field))
  return mapValues((stored ?? {}) as Values, change)
}

/** The locales that a record has, in the project's order. */
export function localesOf(environment: Environment, typeId: string, values: Values): string[] {
  const fields = environment.localizedFieldsOf(typeId)
  const localizedValues = fields.map((field) => (values[field.id] ?? {}) as Values)
  return environment.locales.filter((locale) => localizedValues.some((value) => locale in value))
}

/** The blocks directly in a value. */
export function blocksIn(field: Field, value: unknown): Content[] {
  switch (field.attributes.field_type) {
    case 'rich_text':
    case 'single_block':
      return toList(value)
    case 'structured_text':
      return nodesOf(value)
        .filter(isBlockNode)
        .map((node) => node.item as Content)
    default:
      return []
  }
}

/** Each block in the value at `path`, with its own path. In a text that names its top-level node. */
export function locatedBlocks<Block = Content>(
  field: Field,
  value: unknown,
  path: string,
): { block: Block; path: string }[] {
  if (field.attributes.field_type === 'structured_text') {
    const topLevelNodes = (value as Dast | null)?.document.children ?? []
    return topLevelNodes.flatMap((topLevelNode, index) =>
      flattenNode(topLevelNode)
        .filter(isBlockNode)
        .map((node) => ({ block: node.item as Block, path: `${path}.${index}` })),
    )
  }
  const isSingle = field.attributes.field_type === 'single_block'
  const blocks = blocksIn(field, value) as Block[]
  return blocks.map((block, index) => ({ block, path: isSingle ? path : `${path}.${index}` }))
}

/** A copy of a value in which each block directly in it is replaced. */
export function mapBlocks<Block = Content>(
  field: Field,
  value: unknown,
  change: (block: Block) => unknown,
): unknown {
  if (!value) return value
  switch (field.attributes.field_type) {
    case 'rich_text':
      return (value as Block[]).map((block) => change(block))
    case 'single_block':
      return change(value as Block)
    case 'structured_text':
      return mapDast(value as Dast, (node) =>
        isBlockNode(node) ? { ...node, item: change(node.item as Block) } : node,
      )
    default:
      return value
  }
}

/** The ids of the records that a value links to, leaving out links in its blocks. */
export function linksIn(field: Field, value: unknown): string[] {
  switch (field.attributes.field_type) {
    case 'link':
    case 'links':
      return toList(value)
    case 'structured_text':
      return nodesOf(value)
        .filter(isLinkNode)
        .map((node) => node.item as string)
    default:
      return []
  }
}

export function holdsFiles(field: Field): boolean {
  return ['file', 'gallery'].includes(field.attributes.field_type)
}

/** `value` is that of a file or a gallery field. */
export function uploadIdsIn(value: unknown): string[] {
  return toList<{ upload_id: string }>(value).map((file) => file.upload_id)
}

/** Every value of a record, those in its blocks included. */
export function allValues(
  environment: Environment,
  typeId: string,
  values: Values,
): LocatedValue[] {
  const located: LocatedValue[] = []

  function visit(content: Omit<Content, 'id'>, prefix: string, depth: number): void {
    for (const field of environment.fieldsOf(content.typeId)) {
      for (const { locale, value } of localeEntries(field, content.values)) {
        const path = fieldPath(prefix, field, locale)
        located.push({ field, value, path, depth })
        for (const inner of locatedBlocks(field, value, path)) {
          visit(inner.block, `${inner.path}.`, depth + 1)
        }
      }
    }
  }

  visit({ typeId, values }, '', 0)
  return located
}

/** The validator that names what a field may link to, with the strategies for those links. */
export function linkRule(field: Field): Rule {
  const { validators } = field.attributes
  return (
    validators.item_item_type ??
    validators.items_item_type ??
    validators.structured_text_links ??
    {}
  )
}

/** The ids of the models or blocks that a validator allows. */
export function typeIdsIn(rule: Rule | undefined): string[] {
  return (rule?.item_types as string[] | undefined) ?? []
}
