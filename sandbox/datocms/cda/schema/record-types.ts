import { allLocalesFieldName, camelCase, recordTypeName } from '../../names'
import { linkRule } from '../../records/field-values'
import type { Field, ItemType, Rule } from '../../types'
import { LOCALE_ARGUMENTS, RECORD_FIELDS } from './fixed-types'
import { fieldTypePrefix } from './writer'
import type { SchemaWriter } from './writer'

/** The field types whose GraphQL type does not depend on their validators. */
const PLAIN_TYPES = {
  string: 'String',
  slug: 'String',
  text: 'String',
  boolean: 'BooleanType!',
  integer: 'IntType',
  float: 'FloatType',
  date: 'Date',
  date_time: 'DateTime',
  json: 'JsonField',
  color: 'ColorField',
  lat_lon: 'LatLonField',
  seo: 'SeoField',
  video: 'VideoField',
}

/** When invalid records are excluded, a file field's validator narrows its type. */
export function fileTypeName(field: Field, excludeInvalid: boolean): string {
  if (!excludeInvalid) return 'FileField'
  const allowed = field.attributes.validators.extension?.predefined_list
  if (allowed === 'transformable_image') return 'ImageFileField'
  if (allowed === 'video') return 'VideoFileField'
  return 'FileField'
}

/** Several allowed models make a union, and one is its own type. With none it is `String`. */
function allowedType(writer: SchemaWriter, unionName: string, rule: Rule | undefined): string {
  const names = writer.typesAllowedBy(rule).map(recordTypeName).sort()
  if (names.length > 1) return writer.defineUnion(unionName, names)
  return names[0] ?? 'String'
}

function listOf(type: string): string {
  return `[${type}!]!`
}

function structuredTextType(writer: SchemaWriter, prefix: string, field: Field): string {
  const { validators } = field.attributes
  const list = (suffix: string, rule: Rule | undefined): string =>
    listOf(allowedType(writer, prefix + suffix, rule))
  return writer.define('type', `${prefix}Field`, [
    'value: JsonField!',
    `blocks: ${list('BlocksField', validators.structured_text_blocks)}`,
    `inlineBlocks: ${list('InlineBlocksField', validators.structured_text_inline_blocks)}`,
    `links: ${list('LinksField', validators.structured_text_links)}`,
  ])
}

function valueType(writer: SchemaWriter, owner: ItemType, field: Field): string {
  const { field_type: fieldType, validators } = field.attributes
  const prefix = fieldTypePrefix(owner, field)
  const unionName = `${prefix}Field`
  switch (fieldType) {
    case 'file':
      return fileTypeName(field, writer.excludeInvalid)
    case 'gallery':
      return listOf(fileTypeName(field, writer.excludeInvalid))
    case 'link':
      return allowedType(writer, unionName, linkRule(field))
    case 'links':
      return listOf(allowedType(writer, unionName, linkRule(field)))
    case 'single_block':
      return allowedType(writer, unionName, validators.single_block_blocks)
    case 'rich_text':
      return listOf(allowedType(writer, unionName, validators.rich_text_blocks))
    case 'structured_text':
      return structuredTextType(writer, prefix, field)
    default:
      return PLAIN_TYPES[fieldType]
  }
}

/** The type of one entry of `_all…Locales`, such as `StringNonNullMultiLocaleField`. */
function localeEntryType(writer: SchemaWriter, type: string): string {
  let name = type.replace(/\W/g, '')
  if (type.startsWith('[')) name += 'ListList'
  if (type.endsWith('!')) name += 'NonNull'
  return writer.define('type', `${name}MultiLocaleField`, ['locale: SiteLocale', `value: ${type}`])
}

function argumentList(field: Field): string {
  const names: string[] = []
  if (field.attributes.localized) names.push(LOCALE_ARGUMENTS)
  if (field.attributes.field_type === 'text') names.push('markdown: Boolean')
  return names.length ? `(${names.join(', ')})` : ''
}

/** A localized field gives two GraphQL fields: its value, and its values in all locales. */
function fieldDefinitions(writer: SchemaWriter, owner: ItemType, field: Field): string[] {
  const { api_key: key, localized, validators } = field.attributes
  let type = valueType(writer, owner, field)
  const isAlwaysFilled = writer.excludeInvalid && validators.required
  if (isAlwaysFilled && !type.endsWith('!')) type += '!'

  const definitions = [`${camelCase(key)}${argumentList(field)}: ${type}`]
  if (localized) {
    const entry = localeEntryType(writer, type)
    definitions.push(`${allLocalesFieldName(key)}(fallbackLocales: [SiteLocale!]): [${entry}!]`)
  }
  return definitions
}

export function defineRecordType(writer: SchemaWriter, type: ItemType): void {
  const { tree, sortable } = type.attributes
  const name = recordTypeName(type)

  const fields = [RECORD_FIELDS]
  for (const field of writer.environment.fieldsOf(type.id)) {
    fields.push(...fieldDefinitions(writer, type, field))
  }
  if (writer.isLocalized(type)) fields.push('_locales: [SiteLocale!]!')
  if (tree || sortable) fields.push('position: IntType')
  if (tree) fields.push(`parent: ${name}`, `children: ${listOf(name)}`)
  writer.defineRecord(name, fields)
}
