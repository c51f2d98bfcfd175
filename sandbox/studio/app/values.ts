import type { Dast, DastNode, Entity, Field } from '../../datocms/types'
import { fieldsOf } from './project'

/** As DatoCMS's own form keeps them: by API key, with a block's fields beside its `itemId` and `itemTypeId`. */
export type FormValues = Record<string, unknown>
export type FormBlock = FormValues & { itemId?: string; itemTypeId: string }

function mapBlocks(field: Field, value: unknown, change: (block: never) => unknown): unknown {
  const inNode = (node: DastNode): DastNode => ({
    ...node,
    ...(node.children && { children: node.children.map(inNode) }),
    ...(['block', 'inlineBlock'].includes(node.type) && { item: change(node.item as never) }),
  })
  if (!value) return value
  switch (field.attributes.field_type) {
    case 'rich_text':
      return (value as never[]).map((block) => change(block))
    case 'single_block':
      return change(value as never)
    case 'structured_text':
      return { ...value, document: inNode((value as Dast).document) }
    default:
      return value
  }
}

function mapFields(
  typeId: string,
  values: FormValues,
  change: (block: never) => unknown,
): FormValues {
  return Object.fromEntries(
    fieldsOf(typeId).map((field) => {
      const value = values[field.attributes.api_key]
      return [
        field.attributes.api_key,
        field.attributes.localized
          ? Object.fromEntries(
              Object.entries(value ?? {}).map(([locale, own]) => [
                locale,
                mapBlocks(field, own, change),
              ]),
            )
          : mapBlocks(field, value, change),
      ]
    }),
  )
}

export function toForm(typeId: string, attributes: FormValues): FormValues {
  return mapFields(typeId, attributes, ({ id, attributes, relationships }: Entity): FormBlock => {
    const itemTypeId = (relationships.item_type!.data as Entity).id
    return { itemId: id, itemTypeId, ...toForm(itemTypeId, attributes) }
  })
}

export function fromForm(typeId: string, values: FormValues): FormValues {
  return mapFields(typeId, values, (block: FormBlock) => ({
    type: 'item',
    id: block.itemId,
    attributes: fromForm(block.itemTypeId, block),
    relationships: { item_type: { data: { type: 'item_type', id: block.itemTypeId } } },
  }))
}

export function blankValues(typeId: string, locale = ''): FormValues {
  return Object.fromEntries(
    fieldsOf(typeId).map(({ attributes }) => [
      attributes.api_key,
      attributes.localized ? { [locale]: null } : (attributes.default_value ?? null),
    ]),
  )
}

export const blankBlock = (itemTypeId: string): FormBlock => ({
  itemTypeId,
  ...blankValues(itemTypeId),
})

/** Its blocks are new ones. */
export const copyOf = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value ?? null, (key, part) => (key === 'itemId' ? undefined : part)))

export function setAt(values: FormValues, path: string, value: unknown): void {
  const keys = path.split('.')
  const owner = keys.slice(0, -1).reduce((inner, key) => inner[key] as FormValues, values)
  owner[keys.at(-1)!] = value
}
