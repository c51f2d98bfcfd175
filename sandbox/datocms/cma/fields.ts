import { fillKeys } from '../../core/maps'
import type { Environment } from '../environment'
import { invalidField, orNotFound } from '../errors'
import { claimId } from '../ids'
import { mapVersions, Records } from '../records/records'
import { relatedId } from '../types'
import type { Entity, Field, ItemType, Reference, Values } from '../types'
import { schemaChange, withChanges } from './call'
import type { Call, Routes } from './call'
import { checkedField, defaultAppearance } from './field-rules'
import { FIELD_ROLES, findItemType, SEO_ROLES } from './models'

/** By field type, the roles that a model's first such field is given unasked. */
const AUTOMATIC_ROLES: Record<string, string[]> = {
  string: ['presentation_title_field', 'title_field'],
  file: ['presentation_image_field', 'image_preview_field'],
}

/** The field that the path names, by its id or as `model::field`. */
function findField({ environment, id }: Call): Field {
  const byId = environment.fields.get(id)
  if (byId) return byId
  const [modelKey = '', fieldKey] = id.split('::')
  const owner = orNotFound(environment.itemType(modelKey))
  const fields = environment.fieldsOf(owner.id)
  return orNotFound(fields.find((field) => field.attributes.api_key === fieldKey))
}

function setRoles(
  environment: Environment,
  owner: ItemType,
  roles: string[],
  field: Reference | null,
): void {
  if (!roles.length) return
  const relationships = { ...owner.relationships, ...fillKeys(roles, { data: field }) }
  environment.itemTypes.set(owner.id, { ...owner, relationships })
}

function assignAutomaticRoles(environment: Environment, field: Field): void {
  const owner = environment.ownerOf(field)
  const fieldType = field.attributes.field_type
  const fields = environment.fieldsOf(owner.id)
  const fieldsOfSameType = fields.filter((other) => other.attributes.field_type === fieldType)
  if (fieldsOfSameType.length > 1) return

  const freeRoles = (AUTOMATIC_ROLES[fieldType] ?? []).filter((role) => {
    if (owner.attributes.modular_block && SEO_ROLES.includes(role)) return false
    return !relatedId(owner, role)
  })
  setRoles(environment, owner, freeRoles, { type: 'field', id: field.id })
}

/** Moves each record's value into the main locale, or out of it, when `localized` has changed. */
function convertStoredValues(environment: Environment, field: Field): void {
  const { mainLocale } = environment
  function convert(value: unknown): unknown {
    if (field.attributes.localized) return { [mainLocale]: value }
    return (value as Values | undefined)?.[mainLocale]
  }

  for (const item of environment.itemsOf(environment.ownerOf(field).id)) {
    const converted = mapVersions(item, (version) => ({
      ...version,
      values: { ...version.values, [field.id]: convert(version.values[field.id]) },
    }))
    environment.putItem(converted)
  }
}

function saveField(environment: Environment, given: Field): Field {
  const field = checkedField(environment, given)
  environment.fields.set(field.id, field)
  environment.schemaChanged()
  return field
}

/** A field or a fieldset made from the request, at the end of the model that the path names. */
function newModelPart(call: Call, type: 'field' | 'fieldset', defaults: object): Entity {
  const { environment, data } = call
  const owner = findItemType(call)
  const partCount = environment.fieldsOf(owner.id).length + environment.fieldsetsOf(owner.id).length
  const blank: Entity = {
    type,
    id: claimId(data.id, environment.table(type)),
    attributes: { hint: null, position: partCount + 1, ...defaults },
    relationships: { item_type: { data: { type: 'item_type', id: owner.id } } },
  }
  if (type === 'field') blank.relationships.fieldset = { data: null }
  return withChanges(blank, call)
}

function createField(call: Call): Field {
  const { project, environment, data } = call
  const given = newModelPart(call, 'field', {
    localized: false,
    validators: {},
    default_value: null,
    deep_filtering_enabled: false,
    content_link_enabled: true,
    appearance: defaultAppearance(String(data.attributes.field_type)),
  })
  const field = saveField(environment, given as Field)
  if (field.attributes.validators.required) new Records(project, environment).revalidate()
  assignAutomaticRoles(environment, field)
  return field
}

function updateField(call: Call): Field {
  const { project, environment } = call
  const before = findField(call)
  const given = withChanges(before, call)
  if (given.attributes.field_type !== before.attributes.field_type) {
    throw invalidField('field_type', 'VALIDATION_INVALID')
  }

  const field = saveField(environment, given)
  if (field.attributes.localized !== before.attributes.localized) {
    convertStoredValues(environment, field)
  }
  new Records(project, environment).revalidate()
  return field
}

function destroyField(call: Call): Field {
  const { environment } = call
  const field = findField(call)
  const owner = environment.ownerOf(field)
  const itsRoles = FIELD_ROLES.filter((role) => relatedId(owner, role) === field.id)
  setRoles(environment, owner, itsRoles, null)
  environment.fields.delete(field.id)
  return field
}

function createFieldset(call: Call): Entity {
  const fieldset = newModelPart(call, 'fieldset', { collapsible: false, start_collapsed: false })
  if (findItemType(call).attributes.modular_block) {
    throw invalidField('item_type', 'VALIDATION_NOT_ALLOWED_ON_BLOCK_MODELS')
  }
  if (!fieldset.attributes.title) throw invalidField('title', 'VALIDATION_REQUIRED')
  call.environment.table('fieldset').set(fieldset.id, fieldset)
  return fieldset
}

export const fieldRoutes: Routes = {
  'GET /item-types/:id/fields': (call) => ({
    data: call.environment.fieldsOf(findItemType(call).id),
  }),
  'GET /fields/:id': (call) => ({ data: findField(call) }),
  'POST /item-types/:id/fields': schemaChange(createField),
  'PUT /fields/:id': schemaChange(updateField),
  'DELETE /fields/:id': schemaChange(destroyField),

  'GET /item-types/:id/fieldsets': (call) => ({
    data: call.environment.fieldsetsOf(findItemType(call).id),
  }),
  'GET /fieldsets/:id': ({ environment, id }) => ({
    data: orNotFound(environment.table('fieldset').get(id)),
  }),
  'POST /item-types/:id/fieldsets': schemaChange(createFieldset),
}
