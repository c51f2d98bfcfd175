import pluralize from 'pluralize'
import { fillKeys } from '../../core/maps'
import type { Environment } from '../environment'
import { ApiError, invalidField, invalidFormat, notImplemented, orNotFound } from '../errors'
import { claimId } from '../ids'
import { typeIdsIn } from '../records/field-values'
import { relatedId } from '../types'
import type { Field, ItemType, Reference } from '../types'
import { isDuplicate, schemaChange, withChanges } from './call'
import type { Call, Routes } from './call'
import { API_KEY } from './field-rules'
import { addToSchemaMenu, claimSchemaMenuId, removeFromSchemaMenu } from './schema-menu'

const RESERVED_KEYS = [
  'id',
  'find',
  'site',
  'environment',
  'available_locales',
  'item_types',
  'single_instance_item_types',
  'collection_item_types',
  'items_of_type',
  'model',
]

/** A block may have none of these on. */
const MODEL_ONLY_FLAGS = [
  'singleton',
  'tree',
  'sortable',
  'draft_mode_active',
  'draft_saving_active',
  'inverse_relationships_enabled',
] as const

/** The roles that feed a record's SEO tags. A block has none. */
export const SEO_ROLES = ['title_field', 'image_preview_field', 'excerpt_field']

/** The relationships by which a model gives one of its fields a role. */
export const FIELD_ROLES = [
  'ordering_field',
  'presentation_title_field',
  'presentation_image_field',
  ...SEO_ROLES,
  'workflow',
]

function toReference({ type, id }: Reference): Reference {
  return { type, id }
}

export function itemTypeEntity(environment: Environment, type: ItemType): ItemType {
  const singletonItem = type.attributes.singleton ? environment.itemsOf(type.id)[0] : undefined
  return {
    ...type,
    relationships: {
      ...type.relationships,
      fields: { data: environment.fieldsOf(type.id).map(toReference) },
      fieldsets: { data: environment.fieldsetsOf(type.id).map(toReference) },
      singleton_item: { data: singletonItem ? { type: 'item', id: singletonItem.id } : null },
    },
    meta: { has_singleton_item: Boolean(singletonItem) },
  }
}

/** The model or block that the path names, by its id or its API key. */
export function findItemType({ environment, id }: Call): ItemType {
  return orNotFound(environment.itemType(id))
}

/** The code with which DatoCMS refuses this API key for a model, if it does. */
export function modelKeyProblem(key: string): string | undefined {
  if (!API_KEY.test(key)) return 'API_KEY_FORMAT_INVALID'
  if (RESERVED_KEYS.includes(key)) return 'VALIDATION_RESERVED'
  const lastWord = key.slice(key.lastIndexOf('_') + 1)
  return pluralize.isSingular(lastWord) ? undefined : 'VALIDATION_PLURAL'
}

function checkNames(environment: Environment, type: ItemType): void {
  const { api_key: key, name } = type.attributes
  if (!key || !name) throw invalidFormat('A model needs a name and an api_key.')
  const keyProblem = modelKeyProblem(key)
  if (keyProblem) throw invalidField('api_key', keyProblem)

  for (const attribute of ['api_key', 'name'] as const) {
    if (isDuplicate(type, environment.itemTypes.all(), attribute)) {
      throw invalidField(attribute, 'VALIDATION_UNIQUENESS')
    }
  }
}

function checkBlockSettings(block: ItemType): void {
  for (const flag of MODEL_ONLY_FLAGS) {
    if (block.attributes[flag]) throw invalidField(flag, 'VALIDATION_INVALID')
  }
  for (const role of SEO_ROLES) {
    if (relatedId(block, role)) throw invalidField(role, 'VALIDATION_INVALID')
  }
}

function checkFieldRoles(environment: Environment, type: ItemType): void {
  const ownFieldIds = environment.fieldsOf(type.id).map((field) => field.id)
  for (const role of FIELD_ROLES) {
    const fieldId = relatedId(type, role)
    if (fieldId && !ownFieldIds.includes(fieldId)) throw invalidField(role, 'VALIDATION_INVALID')
  }
}

function saveItemType(environment: Environment, type: ItemType): ItemType {
  checkNames(environment, type)
  if (type.attributes.modular_block) checkBlockSettings(type)
  checkFieldRoles(environment, type)
  if (type.attributes.inverse_relationships_enabled) throw notImplemented('inverse relationships')

  environment.itemTypes.set(type.id, type)
  return itemTypeEntity(environment, type)
}

function createItemType(call: Call): ItemType {
  const { environment, data } = call
  const defaults = {
    ...fillKeys(MODEL_ONLY_FLAGS, false),
    modular_block: false,
    all_locales_required: false,
    draft_mode_active: !data.attributes.modular_block,
    hint: null,
    ordering_direction: null,
    ordering_meta: null,
    collection_appearance: 'compact',
  }
  const blank: ItemType = {
    type: 'item_type',
    id: claimId(data.id, environment.itemTypes),
    attributes: defaults as ItemType['attributes'],
    relationships: fillKeys(FIELD_ROLES, { data: null }),
  }
  const entryId = claimSchemaMenuId(call)
  const type = saveItemType(environment, withChanges(blank, call))
  addToSchemaMenu(environment, type, entryId)
  return type
}

function updateItemType(call: Call): ItemType {
  return saveItemType(call.environment, withChanges(findItemType(call), call))
}

function allowsType(field: Field, typeId: string): boolean {
  return Object.values(field.attributes.validators).some((rule) => typeIdsIn(rule).includes(typeId))
}

function destroyItemType(call: Call): ItemType {
  const { environment } = call
  const type = findItemType(call)
  const isUsedElsewhere = environment.fields
    .all()
    .some((field) => relatedId(field, 'item_type') !== type.id && allowsType(field, type.id))
  if (isUsedElsewhere) throw new ApiError(422, 'REQUIRED_BY_ASSOCIATION')

  for (const item of environment.itemsOf(type.id)) environment.removeItem(item)
  for (const field of environment.fieldsOf(type.id)) environment.fields.delete(field.id)
  environment.itemTypes.delete(type.id)
  removeFromSchemaMenu(environment, type)
  return type
}

function listItemTypes({ environment }: Call): object {
  return { data: environment.itemTypes.all().map((type) => itemTypeEntity(environment, type)) }
}

export const modelRoutes: Routes = {
  'GET /item-types': listItemTypes,
  'GET /item-types/:id': (call) => ({ data: itemTypeEntity(call.environment, findItemType(call)) }),
  'POST /item-types': schemaChange(createItemType),
  'PUT /item-types/:id': schemaChange(updateItemType),
  'DELETE /item-types/:id': schemaChange(destroyItemType),
}
