import { getOrCreate } from '../../core/maps'
import type { Environment } from '../environment'
import type { Content, Field, Item, Values } from '../types'
import { localeEntries } from './field-values'
import { isBlank } from './validators'

/**
 * For one field, the ids of the records that have held each value. Nothing is ever removed from it,
 * so a hit is checked against the record as it is now.
 */
type ValueIndex = Map<string, Set<string>>

function uniqueFields(environment: Environment, typeId: string): Field[] {
  return environment.fieldsOf(typeId).filter((field) => field.attributes.validators.unique)
}

/** A value need only be unique within its locale. */
function indexKeys(field: Field, values: Values): string[] {
  return localeEntries(field, values)
    .filter(({ value }) => !isBlank(field, value))
    .map(({ locale, value }) => `${locale} ${value}`)
}

function addToIndex(index: ValueIndex, field: Field, item: Item): void {
  for (const key of indexKeys(field, item.current.values)) {
    const ids = getOrCreate(index, key, () => new Set())
    ids.add(item.id)
  }
}

function indexOf(environment: Environment, field: Field, typeId: string): ValueIndex {
  return environment.memoize(`unique ${field.id}`, () => {
    const index: ValueIndex = new Map()
    for (const item of environment.itemsOf(typeId)) addToIndex(index, field, item)
    return index
  })
}

export function indexUniqueValues(environment: Environment, item: Item): void {
  for (const field of uniqueFields(environment, item.typeId)) {
    addToIndex(indexOf(environment, field, item.typeId), field, item)
  }
}

function isTaken(environment: Environment, field: Field, content: Content): boolean {
  const index = indexOf(environment, field, content.typeId)
  for (const key of indexKeys(field, content.values)) {
    for (const id of index.get(key) ?? []) {
      const other = environment.items.get(id)
      if (!other || other.id === content.id) continue
      if (indexKeys(field, other.current.values).includes(key)) return true
    }
  }
  return false
}

/** The unique fields in which another record has the same value. */
export function duplicatedFields(environment: Environment, content: Content): Field[] {
  const fields = uniqueFields(environment, content.typeId)
  return fields.filter((field) => isTaken(environment, field, content))
}
