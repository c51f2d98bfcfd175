import { locatedBlocks, mapBlocks, mapLocales } from '../../datocms/records/field-values'
import { relatedId } from '../../datocms/types'
import type { Entity, Field } from '../../datocms/types'
import { contentJson } from './merge-edits'
import { fieldsOf, lookOf } from './project'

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
  return JSON.parse(contentJson(value))
}

/** A deep copy without Vue's proxies, which a frame could not receive. */
export function copyOf<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value))
}

interface Place {
  path: string
  /** The names of the fields and blocks that lead to it. */
  label: string
  block?: FormBlock
}

/** Every field and block of a form, in an order that depends on its content alone. */
function placesIn(typeId: string, values: FormValues, above?: Place): Place[] {
  const places: Place[] = []
  for (const field of fieldsOf(typeId)) {
    const { api_key: key, label: name, localized } = field.attributes
    const byLocale = (localized ? values[key] : { '': values[key] }) as FormValues
    for (const locale of Object.keys(byLocale).sort()) {
      const path = [above?.path, key, locale].filter(Boolean).join('.')
      const label = [above?.label, locale ? `${name} (${locale})` : name]
        .filter(Boolean)
        .join(' › ')
      places.push({ path, label })
      for (const inner of locatedBlocks<FormBlock>(field, byLocale[locale], path)) {
        const { itemTypeId } = inner.block
        const place = { ...inner, label: `${label} › ${lookOf(itemTypeId).name}` }
        places.push(place, ...placesIn(itemTypeId, inner.block, place))
      }
    }
  }
  return places
}

export function blocksOf(typeId: string, values: FormValues): FormBlock[] {
  return placesIn(typeId, values).flatMap(({ block }) => block ?? [])
}

const OTHER_LABELS: Record<string, string> = {
  parent_id: 'Parent',
  publication_scheduled_at: 'Publish at',
  unpublishing_scheduled_at: 'Unpublish at',
}

/** How the form names the field at a path, which may lack its locale. */
export function labelAt(typeId: string, values: FormValues, path: string): string {
  const found = placesIn(typeId, values).find((place) => `${place.path}.`.startsWith(`${path}.`))
  return found?.label ?? OTHER_LABELS[path] ?? path
}

/** Sets the value at a path such as `sections.en.0.heading`. */
export function setAt(values: FormValues, path: string, value: unknown): void {
  const keys = path.split('.')
  const lastKey = keys.pop() ?? ''
  let owner = values
  for (const key of keys) owner = owner[key] as FormValues
  owner[lastKey] = value
}
