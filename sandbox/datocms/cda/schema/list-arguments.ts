import { camelCase, modelName, pascalCase } from '../../names'
import type { Field, ItemType } from '../../types'
import { fieldTypePrefix } from './writer'
import type { SchemaWriter } from './writer'

const SORTABLE_FIELD_TYPES = ['string', 'integer', 'float', 'date', 'date_time', 'boolean']

/** The meta fields that every model can be filtered and sorted by, each with its filter type. */
const META_FILTERS = {
  _createdAt: 'CreatedAtFilter',
  _updatedAt: 'UpdatedAtFilter',
  _publishedAt: 'PublishedAtFilter',
  _firstPublishedAt: 'PublishedAtFilter',
  _publicationScheduledAt: 'PublishedAtFilter',
  _unpublishingScheduledAt: 'PublishedAtFilter',
  _status: 'StatusFilter',
  _isValid: 'BooleanFilter',
}

/** A filter on the blocks in a field. There is none when the field allows no block. */
function deepFilterType(writer: SchemaWriter, owner: ItemType, field: Field): string | undefined {
  const { field_type: fieldType, validators } = field.attributes
  const rule =
    validators.rich_text_blocks ??
    validators.single_block_blocks ??
    validators.structured_text_blocks
  const blocks = writer.typesAllowedBy(rule)
  if (!blocks.length) return undefined

  const prefix = `${fieldTypePrefix(owner, field)}Field`
  const inputByBlock = (suffix: string, typeFor: (block: ItemType) => string): string => {
    const fields = blocks.map(
      (block) => `${camelCase(block.attributes.api_key)}: ${typeFor(block)}`,
    )
    return writer.define('input', prefix + suffix, fields)
  }
  const conditions = inputByBlock('BlocksConditions', (block) => defineFilterType(writer, block))
  const presence = inputByBlock('BlocksPresence', () => 'BooleanType')
  const onBlocks = [`any: ${conditions}`, `containsAny: ${presence}`, 'exists: BooleanType']
  if (fieldType !== 'structured_text') return writer.define('input', `${prefix}Filter`, onBlocks)

  const blocksFilter = writer.define('input', `${prefix}BlocksFilter`, onBlocks)
  const onTextAndBlocks = ['value: StructuredTextFilter', `blocks: ${blocksFilter}`]
  return writer.define('input', `${prefix}Filter`, onTextAndBlocks)
}

function fieldFilterType(writer: SchemaWriter, owner: ItemType, field: Field): string | undefined {
  const { field_type: fieldType, deep_filtering_enabled: isDeep } = field.attributes
  if (isDeep && !owner.attributes.modular_block) {
    const deepFilter = deepFilterType(writer, owner, field)
    if (deepFilter) return deepFilter
  }
  const holdsOnlyBlocks = fieldType === 'rich_text' || fieldType === 'single_block'
  return holdsOnlyBlocks ? undefined : `${pascalCase(fieldType)}Filter`
}

function metaFilters(writer: SchemaWriter, type: ItemType): string[] {
  const { tree, sortable } = type.attributes
  const fields = Object.entries(META_FILTERS).map(([name, filter]) => `${name}: ${filter}`)
  if (writer.isLocalized(type)) fields.push('_locales: LocalesFilter')
  if (tree || sortable) fields.push('position: PositionFilter')
  if (tree) fields.push('parent: ParentFilter')
  return fields
}

export function defineFilterType(writer: SchemaWriter, type: ItemType): string {
  const name = `${modelName(type)}ModelFilter`
  const fields = ['id: ItemIdFilter']
  for (const field of writer.environment.fieldsOf(type.id)) {
    const filter = fieldFilterType(writer, type, field)
    if (filter) fields.push(`${camelCase(field.attributes.api_key)}: ${filter}`)
  }
  if (!type.attributes.modular_block) fields.push(...metaFilters(writer, type))
  fields.push(`AND: [${name}]`, `OR: [${name}]`)
  return writer.define('input', name, fields)
}

export function defineOrderEnum(writer: SchemaWriter, name: string, keys: string[]): string {
  const values = keys.flatMap((key) => [`${key}_ASC`, `${key}_DESC`])
  return writer.define('enum', name, values)
}

export function defineOrderType(writer: SchemaWriter, type: ItemType): string {
  const keys = ['id', ...Object.keys(META_FILTERS)]
  if (type.attributes.tree || type.attributes.sortable) keys.push('position')
  for (const { attributes } of writer.environment.fieldsOf(type.id)) {
    if (SORTABLE_FIELD_TYPES.includes(attributes.field_type)) {
      keys.push(camelCase(attributes.api_key))
    }
  }
  return defineOrderEnum(writer, `${modelName(type)}ModelOrderBy`, keys)
}
