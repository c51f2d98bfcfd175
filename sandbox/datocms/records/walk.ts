import type { Environment } from '../environment'
import type { Content, Dast, DastNode, Field, Values } from '../types'

const BLOCK_NODES = ['block', 'inlineBlock']
const LINK_NODES = ['itemLink', 'inlineItem']

export const isBlockNode = (node: DastNode): boolean => BLOCK_NODES.includes(node.type)
export const isLinkNode = (node: DastNode): boolean => LINK_NODES.includes(node.type)

export function nodesOf(dast: unknown): DastNode[] {
  const below = (node: DastNode): DastNode[] => [node, ...(node.children?.flatMap(below) ?? [])]
  return dast ? below((dast as Dast).document) : []
}

/** A copy in which each node is replaced by what `change` makes of it, children first. */
export function mapDast(dast: Dast, change: (node: DastNode) => DastNode | DastNode[]): Dast {
  const map = (node: DastNode): DastNode | DastNode[] =>
    change(node.children ? { ...node, children: node.children.flatMap(map) } : node)
  return { ...dast, document: map(dast.document) as DastNode }
}

export function emptyValue({ attributes: { field_type: type } }: Field): unknown {
  if (type === 'boolean') return false
  if (type === 'string' || type === 'text') return ''
  return type === 'links' || type === 'rich_text' || type === 'gallery' ? [] : null
}

/** A field's value in each of its locales, or its one value. */
export function localeEntries(
  field: Field,
  values: Values,
): [locale: string | undefined, value: unknown][] {
  return field.attributes.localized
    ? Object.entries(values[field.id] ?? {})
    : [[undefined, values[field.id] ?? emptyValue(field)]]
}

export function mapLocales(
  field: Field,
  stored: unknown,
  change: (value: unknown, locale?: string) => unknown,
): unknown {
  if (!field.attributes.localized) return change(stored ?? emptyValue(field))
  return Object.fromEntries(
    Object.entries(stored ?? {}).map(([locale, value]) => [locale, change(value, locale)]),
  )
}

export function localesOf(
  environment: Environment,
  { typeId, values }: Omit<Content, 'id'>,
): string[] {
  const localized = environment.fieldsOf(typeId).filter((field) => field.attributes.localized)
  return environment.locales.filter((locale) =>
    localized.some((field) => locale in ((values[field.id] as object) ?? {})),
  )
}

export function blocksIn(field: Field, value: unknown): Content[] {
  const type = field.attributes.field_type
  if (type === 'structured_text')
    return nodesOf(value)
      .filter(isBlockNode)
      .map((node) => node.item as Content)
  return type === 'rich_text' || type === 'single_block' ? ([value ?? []].flat() as Content[]) : []
}

export function mapBlocks(
  field: Field,
  value: unknown,
  change: (block: Content) => unknown,
): unknown {
  if (!value) return value
  switch (field.attributes.field_type) {
    case 'rich_text':
      return (value as Content[]).map((block) => change(block))
    case 'single_block':
      return change(value as Content)
    case 'structured_text':
      return mapDast(value as Dast, (node) =>
        isBlockNode(node) ? { ...node, item: change(node.item as Content) } : node,
      )
    default:
      return value
  }
}

export function linksIn(field: Field, value: unknown): string[] {
  const type = field.attributes.field_type
  if (type === 'structured_text')
    return nodesOf(value)
      .filter(isLinkNode)
      .map((node) => node.item as string)
  return type === 'link' || type === 'links' ? ([value ?? []].flat() as string[]) : []
}

export interface Place {
  field: Field
  value: unknown
  /** As DatoCMS names it in errors: `sections.en.0.heading`. */
  path: string
  /** How many blocks it is inside. */
  depth: number
}

/** Every value of a record, those in its blocks included. */
export function placesIn(
  environment: Environment,
  { typeId, values }: Omit<Content, 'id'>,
  prefix = '',
  depth = 0,
): Place[] {
  return environment.fieldsOf(typeId).flatMap((field) =>
    localeEntries(field, values).flatMap(([locale, value]) => {
      const path = `${prefix}${field.attributes.api_key}${locale ? `.${locale}` : ''}`
      return [
        { field, value, path, depth },
        ...blocksIn(field, value).flatMap((block, index) =>
          placesIn(environment, block, `${path}.${index}.`, depth + 1),
        ),
      ]
    }),
  )
}

/** The validator that names what a field may link to, with the strategies for those links. */
export function linkRule({ attributes: { validators } }: Field): Record<string, unknown> {
  return (
    validators.item_item_type ??
    validators.items_item_type ??
    validators.structured_text_links ??
    {}
  )
}

export const typeIdsIn = (rule: Record<string, unknown> | undefined): string[] =>
  (rule?.item_types as string[]) ?? []

export function plainTextOf(dast: unknown): string {
  return nodesOf(dast)
    .map(
      (node) =>
        node.value ??
        node.code ??
        (node.type === 'paragraph' || node.type === 'heading' ? ' ' : ''),
    )
    .join('')
    .trim()
}
