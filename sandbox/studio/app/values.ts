import { mapBlocks, mapLocales } from '../../datocms/records/field-values'
import { relatedId } from '../../datocms/types'
import type { Entity, Field } from '../../datocms/types'
import { fieldsOf } from './project'

/** By API key, as DatoCMS's own form keeps them. */
export type FormValues = Record<string, unknown>
/** A block's fields stand beside its ids. One that has not been saved has no `itemId`. */
export type FormBlock = FormValues & { itemId?: string; itemTypeId: string }

/** A copy of a model's values, with each block replaced. */
function convertBlocks<Block>(
  typeId: string,
  values: FormValues,
  convert: (block: Block) => unknown,
): FormValues {
  const converted: FormValues = {}
  for (const field of fieldsOf(typeId)) {
    const { api_key: key, localized } = field.attributes
    const convertValue = (value: unknown): unknown => mapBlocks(field, value, convert)
    const value = values[key]
    converted[key] = localized ? mapLocales(field, value, convertValue) : convertValue(value)
  }
  return converted
}

export function toForm(typeId: string, attributes: FormValues): FormValues {
  return convertBlocks(typeId, attributes, (block: Entity): FormBlock => {
    const itemTypeId = relatedId(block, 'item_type')!
    return { itemId: block.id, itemTypeId, ...toForm(itemTypeId, block.attributes) }
  })
}

export function fromForm(typeId: string, values: FormValues): FormValues {
  return convertBlocks(typeId, values, (block: FormBlock) => ({
    type: 'item',
    id: block.itemId,
    attributes: fromForm(block.itemTypeId, block),
    relationships: { item_type: { data: { type: 'item_type', id: block.itemTypeId } } },
  }))
}

function initialValue({ attributes }: Field, locale: string): unknown {
  if (!attributes.localized) return attributes.default_value ?? null
  const defaultsByLocale = attributes.default_value as FormValues | null
  return { [locale]: defaultsByLocale?.[locale] ?? null }
}

export function blankValues(typeId: string, locale = ''): FormValues {
  const values: FormValues = {}
  for (const field of fieldsOf(typeId))
    values[field.attributes.api_key] = initialValue(field, locale)
  return values
}

export function blankBlock(itemTypeId: string): FormBlock {
  return { itemTypeId, ...blankValues(itemTypeId) }
}

/** A deep copy whose blocks have no ids, so that they are saved as new ones. */
export function copyAsNew(value: unknown): unknown {
  const json = JSON.stringify(value ?? null, (key, part) => (key === 'itemId' ? undefined : part))
  return JSON.parse(json)
}

/** Sets the value at a path such as `sections.en.0.heading`. */
export function setAt(values: FormValues, path: string, value: unknown): void {
  const keys = path.split('.')
  const lastKey = keys.pop() ?? ''
  let owner = values
  for (const key of keys) owner = owner[key] as FormValues
  owner[lastKey] = value
}
