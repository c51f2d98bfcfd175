import pluralize from 'pluralize'
import type { Environment } from '../environment'
import { ApiError, found, invalidField, invalidFormat, notImplemented } from '../errors'
import { claimId } from '../ids'
import { Records } from '../records/records'
import { typeIdsIn } from '../records/walk'
import { siteTags } from '../tags'
import { related } from '../types'
import type { Entity, Field, ItemType, Version } from '../types'
import type { Call, Routes } from './endpoint'
import { API_KEY, checkedField, defaultAppearance } from './field-rules'

const RESERVED =
  'id find site environment available_locales item_types single_instance_item_types collection_item_types items_of_type model'.split(
    ' ',
  )
const MODEL_ONLY = [
  'singleton',
  'tree',
  'sortable',
  'draft_mode_active',
  'draft_saving_active',
  'inverse_relationships_enabled',
] as const
const SEO_ROLES = ['title_field', 'image_preview_field', 'excerpt_field']
/** The roles that the first field of a type is given unasked. */
const AUTOMATIC_ROLES: Record<string, string[]> = {
  string: ['presentation_title_field', 'title_field'],
  file: ['presentation_image_field', 'image_preview_field'],
}
const FIELD_ROLES = [
  'ordering_field',
  'presentation_title_field',
  'presentation_image_field',
  ...SEO_ROLES,
  'workflow',
]

const fieldsetsOf = (environment: Environment, typeId: string): Entity[] =>
  environment
    .table('fieldset')
    .all()
    .filter((fieldset) => related(fieldset, 'item_type') === typeId)

export function itemTypeEntity(environment: Environment, type: ItemType): ItemType {
  const references = (entities: Entity<unknown>[]): Entity['relationships'][string] => ({
    data: entities.map(({ type, id }) => ({ type, id })),
  })
  const single = type.attributes.singleton ? environment.itemsOf(type.id)[0] : undefined
  const relationships = {
    fields: references(environment.fieldsOf(type.id)),
    fieldsets: references(fieldsetsOf(environment, type.id)),
    singleton_item: { data: single ? { type: 'item', id: single.id } : null },
  }
  return {
    ...type,
    relationships: { ...type.relationships, ...relationships },
    meta: { has_singleton_item: !!single },
  }
}

/** Wraps a route that changes the schema. */
export function editing(change: (call: Call) => Entity<unknown>): Routes[string] {
  return (call) => {
    call.caller.need('can_edit_schema')
    const data = change(call)
    call.environment.schemaChanged()
    call.project.events.contentChanged(call.environment, siteTags(call.environment))
    return { data }
  }
}

function merged<Stored extends Entity<unknown>>(before: Stored, { data }: Call): Stored {
  return {
    ...before,
    attributes: { ...(before.attributes as object), ...data.attributes },
    relationships: { ...before.relationships, ...data.relationships },
  }
}

function saveItemType(environment: Environment, type: ItemType): ItemType {
  const { api_key: key, name, modular_block: isBlock } = type.attributes
  if (!key || !name) throw invalidFormat('A model needs a name and an api_key.')
  const flaw = !API_KEY.test(key)
    ? 'API_KEY_FORMAT_INVALID'
    : RESERVED.includes(key)
      ? 'VALIDATION_RESERVED'
      : !pluralize.isSingular(key.split('_').at(-1)!) && 'VALIDATION_PLURAL'
  if (flaw) throw invalidField('api_key', flaw)
  for (const attribute of ['api_key', 'name'] as const) {
    if (
      environment.itemTypes
        .all()
        .some(
          (other) =>
            other.id !== type.id && other.attributes[attribute] === type.attributes[attribute],
        )
    )
      throw invalidField(attribute, 'VALIDATION_UNIQUENESS')
  }
  const misplaced =
    MODEL_ONLY.find((flag) => isBlock && type.attributes[flag]) ??
    SEO_ROLES.find((role) => isBlock && related(type, role)) ??
    FIELD_ROLES.find(
      (role) =>
        related(type, role) &&
        !environment.fieldsOf(type.id).some(({ id }) => id === related(type, role)),
    )
  if (misplaced) throw invalidField(misplaced, 'VALIDATION_INVALID')
  if (type.attributes.inverse_relationships_enabled) throw notImplemented('inverse relationships')
  return itemTypeEntity(environment, environment.itemTypes.set(type.id, type))
}

function createItemType(call: Call): ItemType {
  const flags = [...MODEL_ONLY, 'modular_block', 'all_locales_required'].map((flag) => [
    flag,
    false,
  ])
  const attributes = {
    ...Object.fromEntries(flags),
    draft_mode_active: !call.data.attributes.modular_block,
    hint: null,
    ordering_direction: null,
    ordering_meta: null,
    collection_appearance: 'compact',
  }
  const blank = {
    type: 'item_type',
    id: claimId(call.data.id, call.environment.itemTypes),
    attributes,
    relationships: Object.fromEntries(FIELD_ROLES.map((role) => [role, { data: null }])),
  }
  return saveItemType(call.environment, merged(blank, call))
}

function destroyItemType({ environment, id }: Call): ItemType {
  const type = found(environment.itemType(id))
  const isNamed = environment.fields
    .all()
    .some(
      (field) =>
        related(field, 'item_type') !== type.id &&
        Object.values(field.attributes.validators).some((rule) =>
          typeIdsIn(rule).includes(type.id),
        ),
    )
  if (isNamed) throw new ApiError(422, 'REQUIRED_BY_ASSOCIATION')
  environment.itemsOf(type.id).forEach((item) => environment.removeItem(item))
  environment.fieldsOf(type.id).forEach((field) => environment.fields.delete(field.id))
  environment.itemTypes.delete(type.id)
  return type
}

/** By id, or as `model::field`. */
function findField({ environment, id }: Call): Field {
  const [model = '', key] = id.split('::')
  return found(
    environment.fields.get(id) ??
      environment
        .fieldsOf(environment.itemType(model)?.id ?? '')
        .find((field) => field.attributes.api_key === key),
  )
}

function saveField({ project, environment }: Call, field: Field, before?: Field): Field {
  const owner = environment.itemTypes.get(related(field, 'item_type')!)!
  if (before && before.attributes.field_type !== field.attributes.field_type)
    throw invalidField('field_type', 'VALIDATION_INVALID')
  const saved = environment.fields.set(field.id, checkedField(environment, owner, field))
  environment.schemaChanged()
  if (before && before.attributes.localized !== field.attributes.localized) {
    const main = environment.locales[0]!
    const moved = (version: Version): Version => {
      const value = version.values[field.id]
      return {
        ...version,
        values: {
          ...version.values,
          [field.id]: field.attributes.localized
            ? { [main]: value }
            : (value as Record<string, unknown> | undefined)?.[main],
        },
      }
    }
    for (const item of environment.itemsOf(owner.id))
      environment.putItem({
        ...item,
        current: moved(item.current),
        published: item.published && moved(item.published),
      })
  }
  if (before || field.attributes.validators.required) new Records(project, environment).revalidate()
  return saved
}

function newPart(call: Call, table: 'field' | 'fieldset', attributes: object): Entity {
  const { environment, data } = call
  const owner = found(environment.itemType(call.id))
  const position =
    environment.fieldsOf(owner.id).length + fieldsetsOf(environment, owner.id).length + 1
  const relationships = {
    item_type: { data: { type: 'item_type', id: owner.id } },
    ...(table === 'field' && { fieldset: { data: null } }),
  }
  return merged(
    {
      type: table,
      id: claimId(data.id, environment.table(table)),
      attributes: { hint: null, position, ...attributes },
      relationships,
    },
    call,
  )
}

function createField(call: Call): Field {
  const { environment, data } = call
  const defaults = {
    localized: false,
    validators: {},
    default_value: null,
    deep_filtering_enabled: false,
    content_link_enabled: true,
    appearance: defaultAppearance(String(data.attributes.field_type)),
  }
  const field = saveField(call, newPart(call, 'field', defaults) as Field)
  const owner = environment.itemType(call.id)!
  const isFirst =
    environment
      .fieldsOf(owner.id)
      .filter((other) => other.attributes.field_type === field.attributes.field_type).length === 1
  const roles = (AUTOMATIC_ROLES[field.attributes.field_type] ?? []).filter(
    (role) =>
      isFirst &&
      !related(owner, role) &&
      !(owner.attributes.modular_block && SEO_ROLES.includes(role)),
  )
  if (roles.length)
    environment.itemTypes.set(owner.id, {
      ...owner,
      relationships: {
        ...owner.relationships,
        ...Object.fromEntries(
          roles.map((role) => [role, { data: { type: 'field', id: field.id } }]),
        ),
      },
    })
  return field
}

export const modelRoutes: Routes = {
  'GET /item-types': ({ environment }) => ({
    data: environment.itemTypes.all().map((type) => itemTypeEntity(environment, type)),
  }),
  'GET /item-types/:id': ({ environment, id }) => ({
    data: itemTypeEntity(environment, found(environment.itemType(id))),
  }),
  'POST /item-types': editing(createItemType),
  'PUT /item-types/:id': editing((call) =>
    saveItemType(call.environment, merged(found(call.environment.itemType(call.id)), call)),
  ),
  'DELETE /item-types/:id': editing(destroyItemType),

  'GET /item-types/:id/fields': ({ environment, id }) => ({
    data: environment.fieldsOf(found(environment.itemType(id)).id),
  }),
  'GET /fields/:id': (call) => ({ data: findField(call) }),
  'POST /item-types/:id/fields': editing(createField),
  'PUT /fields/:id': editing((call) =>
    saveField(call, merged(findField(call), call), findField(call)),
  ),
  'DELETE /fields/:id': editing((call) => {
    const { environment } = call
    const field = findField(call)
    const owner = environment.itemTypes.get(related(field, 'item_type')!)!
    const freed = FIELD_ROLES.filter((role) => related(owner, role) === field.id).map((role) => [
      role,
      { data: null },
    ])
    environment.itemTypes.set(owner.id, {
      ...owner,
      relationships: { ...owner.relationships, ...Object.fromEntries(freed) },
    })
    environment.fields.delete(field.id)
    return field
  }),

  'GET /item-types/:id/fieldsets': ({ environment, id }) => ({
    data: fieldsetsOf(environment, found(environment.itemType(id)).id),
  }),
  'GET /fieldsets/:id': ({ environment, id }) => ({
    data: found(environment.table('fieldset').get(id)),
  }),
  'POST /item-types/:id/fieldsets': editing((call) => {
    const fieldset = newPart(call, 'fieldset', { collapsible: false, start_collapsed: false })
    if (call.environment.itemType(call.id)!.attributes.modular_block)
      throw invalidField('item_type', 'VALIDATION_NOT_ALLOWED_ON_BLOCK_MODELS')
    if (!fieldset.attributes.title) throw invalidField('title', 'VALIDATION_REQUIRED')
    return call.environment.table('fieldset').set(fieldset.id, fieldset)
  }),
}
