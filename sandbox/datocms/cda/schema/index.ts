import { buildSchema, GraphQLError, valueFromASTUntyped } from 'graphql'
import type { GraphQLScalarType, GraphQLSchema } from 'graphql'
import type { Environment } from '../../environment'
import { localeToEnum, recordTypeName, rootFieldNames, UPLOAD_ROOT_FIELDS } from '../../names'
import type { RootFieldNames } from '../../names'
import type { ItemType } from '../../types'
import { UPLOAD_SORT_KEYS } from '../uploads'
import { FIXED_FILTERS } from './fixed-filters'
import { FIXED_TYPES, LOCALE_ARGUMENTS } from './fixed-types'
import { defineFilterType, defineOrderEnum, defineOrderType } from './list-arguments'
import { defineRecordType } from './record-types'
import { SchemaWriter } from './writer'

const SCALAR_CHECKS: Record<string, (value: unknown) => boolean> = {
  BooleanType: (value) => typeof value === 'boolean',
  IntType: Number.isInteger,
  FloatType: (value) => typeof value === 'number',
  ItemId: (value) => typeof value === 'string',
  DateTime: (value) => !Number.isNaN(Date.parse(String(value))),
}

interface CollectionTypes {
  row: string
  filter: string
  order: string
  defaultOrder: string
}

function collectionFields(names: RootFieldNames, types: CollectionTypes): string[] {
  const filter = `filter: ${types.filter}`
  const shared = `${LOCALE_ARGUMENTS}, ${filter}, orderBy: [${types.order}] = [${types.defaultOrder}]`
  return [
    `${names.single}(${shared}): ${types.row}`,
    `${names.list}(${shared}, skip: IntType, first: IntType = 20): [${types.row}!]!`,
    `${names.meta}(locale: SiteLocale, ${filter}): CollectionMetadata!`,
  ]
}

function modelFields(writer: SchemaWriter, type: ItemType): string[] {
  const { singleton, tree, sortable } = type.attributes
  const names = rootFieldNames(type)
  if (singleton) return [`${names.single}(${LOCALE_ARGUMENTS}): ${recordTypeName(type)}`]
  return collectionFields(names, {
    row: recordTypeName(type),
    filter: defineFilterType(writer, type),
    order: defineOrderType(writer, type),
    defaultOrder: tree || sortable ? 'position_ASC' : '_updatedAt_DESC',
  })
}

function uploadFields(writer: SchemaWriter): string[] {
  return collectionFields(UPLOAD_ROOT_FIELDS, {
    row: 'FileField',
    filter: 'UploadFilter',
    order: defineOrderEnum(writer, 'UploadOrderBy', UPLOAD_SORT_KEYS),
    defaultOrder: '_createdAt_DESC',
  })
}

function writeSchema(environment: Environment, types: ItemType[], excludeInvalid: boolean): string {
  const writer = new SchemaWriter(environment, types, excludeInvalid)
  for (const type of types) defineRecordType(writer, type)
  writer.define('enum', 'SiteLocale', environment.locales.map(localeToEnum))

  const models = types.filter((type) => !type.attributes.modular_block)
  const rootFields = [`_site(${LOCALE_ARGUMENTS}): Site!`]
  for (const model of models) rootFields.push(...modelFields(writer, model))
  // A model named `upload` has the same root fields as the uploads, and keeps them.
  const hasUploadModel = models.some((model) => model.attributes.api_key === 'upload')
  if (!hasUploadModel) rootFields.push(...uploadFields(writer))
  writer.define('type', 'Query', rootFields)

  return [FIXED_TYPES, FIXED_FILTERS, writer.source].join('\n')
}

/** A scalar that is built from SDL accepts anything, so the checks are added afterwards. */
function addScalarChecks(schema: GraphQLSchema): void {
  for (const [name, accepts] of Object.entries(SCALAR_CHECKS)) {
    const scalar = schema.getType(name) as GraphQLScalarType
    scalar.parseValue = (value) => {
      if (accepts(value)) return value
      throw new GraphQLError(`Could not coerce value ${JSON.stringify(value)} to ${name}`)
    }
    scalar.parseLiteral = (node) => scalar.parseValue(valueFromASTUntyped(node))
  }
}

/** The schema that DatoCMS derives from models. `types` are those that the token may read. */
export function deliverySchema(
  environment: Environment,
  types: ItemType[],
  excludeInvalid: boolean,
): GraphQLSchema {
  const typeIds = types.map((type) => type.id)
  return environment.memoize(`schema ${excludeInvalid} ${typeIds}`, () => {
    const schema = buildSchema(writeSchema(environment, types, excludeInvalid))
    addScalarChecks(schema)
    return schema
  })
}
