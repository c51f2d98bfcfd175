import { mapValues } from '../../core/maps'
import type { Environment } from '../environment'
import { invalidField, invalidFormat, notImplemented } from '../errors'
import { typeIdsIn } from '../records/field-values'
import { VALUE_VALIDATORS } from '../records/validators'
import { relatedId } from '../types'
import type { Field, ItemType, Rule, Validators } from '../types'
import { isDuplicate } from './call'
import {
  EDITOR_PARAMETERS,
  FIELD_TYPES,
  RESERVED_FIELD_KEYS,
  VALIDATOR_OPTIONS,
} from './field-types'
import type { FieldTypeSpec } from './field-types'

/** Two characters or more. It starts with a letter, and a letter follows each underscore. */
export const API_KEY = /^[a-z](?:[a-z0-9]|_(?=[a-z]))+$/

const BLOCK_FIELD_TYPES = ['rich_text', 'single_block', 'structured_text']
const LINK_VALIDATORS = ['item_item_type', 'items_item_type', 'structured_text_links']
const IMPLEMENTED_VALIDATORS = [
  'required',
  'unique',
  'slug_title_field',
  ...Object.keys(VALUE_VALIDATORS),
]

const DEFAULT_LINK_STRATEGIES = {
  on_publish_with_unpublished_references_strategy: 'fail',
  on_reference_unpublish_strategy: 'delete_references',
  on_reference_delete_strategy: 'delete_references',
}

export function defaultAppearance(fieldType: string): object {
  return { editor: FIELD_TYPES[fieldType]?.editors[0], parameters: {}, addons: [] }
}

function refuseUnknownKeys(path: string, given: object, knownKeys: string[] = []): void {
  const unknownKeys = Object.keys(given).filter((key) => !knownKeys.includes(key))
  if (!unknownKeys.length) return
  const message = `Unknown keys: ${unknownKeys.join(', ')}`
  throw invalidField(path, 'VALIDATION_INVALID', { message })
}

/** A validator must list only blocks, or only models. */
function checkListedTypes(
  environment: Environment,
  path: string,
  rule: Rule,
  kind: 'blocks' | 'models',
): void {
  const isOfKind = (id: string): boolean =>
    environment.itemTypes.get(id)?.attributes.modular_block === (kind === 'blocks')
  if (!Array.isArray(rule.item_types) || !typeIdsIn(rule).every(isOfKind)) {
    throw invalidField(`${path}.item_types`, 'VALIDATION_INVALID')
  }
}

function checkedRule(environment: Environment, name: string, rule: Rule): Rule {
  const path = `validators.${name}`
  if (LINK_VALIDATORS.includes(name)) {
    refuseUnknownKeys(path, rule, ['item_types', ...Object.keys(DEFAULT_LINK_STRATEGIES)])
    checkListedTypes(environment, path, rule, 'models')
    return { ...DEFAULT_LINK_STRATEGIES, ...rule }
  }
  if (name.endsWith('_blocks')) {
    refuseUnknownKeys(path, rule, ['item_types'])
    checkListedTypes(environment, path, rule, 'blocks')
    return rule
  }

  const hasTwoPatterns = rule.predefined_pattern && rule.custom_pattern
  const hasTwoLists = rule.predefined_list && rule.extensions
  if (hasTwoPatterns || hasTwoLists) throw invalidField(path, 'VALIDATION_INVALID')
  if (!IMPLEMENTED_VALIDATORS.includes(name)) throw notImplemented(`the validator ${name}`)
  refuseUnknownKeys(path, rule, VALIDATOR_OPTIONS[name])

  if (name === 'slug_title_field') {
    const titleField = environment.fields.get(String(rule.title_field_id))
    if (titleField?.attributes.field_type !== 'string')
      throw invalidField(path, 'VALIDATION_INVALID')
  }
  return rule
}

function checkedValidators(
  environment: Environment,
  field: Field,
  spec: FieldTypeSpec,
): Validators {
  const { validators } = field.attributes
  const { mandatory = [], optional } = spec
  const missing = mandatory.find((name) => !validators[name])
  if (missing) throw invalidField(`validators.${missing}`, 'VALIDATION_REQUIRED')

  return mapValues(validators, (rule, name) => {
    if (!mandatory.includes(name) && !optional.includes(name)) {
      throw invalidField(`validators.${name}`, 'VALIDATION_INVALID')
    }
    return checkedRule(environment, name, rule ?? {})
  })
}

function checkNames(environment: Environment, owner: ItemType, field: Field): void {
  const key = field.attributes.api_key
  if (!API_KEY.test(key)) throw invalidField('api_key', 'API_KEY_FORMAT_INVALID')
  if (RESERVED_FIELD_KEYS.includes(key)) throw invalidField('api_key', 'VALIDATION_RESERVED')
  for (const attribute of ['api_key', 'label'] as const) {
    if (isDuplicate(field, environment.fieldsOf(owner.id), attribute)) {
      throw invalidField(attribute, 'VALIDATION_UNIQUENESS')
    }
  }
}

function checkSettings(owner: ItemType, { attributes }: Field, spec: FieldTypeSpec): void {
  const isInBlock = owner.attributes.modular_block
  if (isInBlock && attributes.localized) throw invalidField('localized', 'VALIDATION_INVALID')
  if (isInBlock && attributes.validators.unique) {
    throw invalidField('validators.unique', 'VALIDATION_INVALID')
  }
  if (attributes.default_value != null && !spec.takesDefaultValue) {
    throw invalidField('default_value', 'FIELD_DOES_NOT_SUPPORT_DEFAULT_VALUE')
  }
  const canFilterDeeply = !isInBlock && BLOCK_FIELD_TYPES.includes(attributes.field_type)
  if (attributes.deep_filtering_enabled && !canFilterDeeply) {
    throw invalidField('deep_filtering_enabled', 'VALIDATION_INVALID')
  }
}

function checkAppearance(environment: Environment, field: Field, spec: FieldTypeSpec): void {
  const { editor, parameters, addons } = field.attributes.appearance
  if (!editor || !parameters || !addons) {
    throw invalidFormat('#/data/attributes/appearance needs editor, parameters and addons.')
  }

  const isPlugin = (id: string): boolean => Boolean(environment.table('plugin').get(id))
  const isKnownEditor = spec.editors.includes(editor) || isPlugin(editor)
  if (!isKnownEditor || !addons.every((addon) => isPlugin(addon.id))) {
    throw invalidField('appearance', 'VALIDATION_INVALID')
  }
  if (!isPlugin(editor)) {
    refuseUnknownKeys('appearance.parameters', parameters, EDITOR_PARAMETERS[editor])
  }
}

function checkFieldset(environment: Environment, owner: ItemType, field: Field): void {
  const fieldsetId = relatedId(field, 'fieldset')
  if (!fieldsetId) return
  const isOwn = environment.fieldsetsOf(owner.id).some((fieldset) => fieldset.id === fieldsetId)
  if (!isOwn) throw invalidField('fieldset', 'VALIDATION_INVALID')
}

/** The field as DatoCMS would store it. It throws if DatoCMS would refuse it. */
export function checkedField(environment: Environment, field: Field): Field {
  const { api_key: key, label, field_type: fieldType } = field.attributes
  const spec = FIELD_TYPES[fieldType]
  if (!spec || !label || !key) {
    throw invalidFormat('A field needs a label, an api_key and a known field_type.')
  }

  const owner = environment.ownerOf(field)
  checkNames(environment, owner, field)
  checkSettings(owner, field, spec)
  checkAppearance(environment, field, spec)
  checkFieldset(environment, owner, field)
  const validators = checkedValidators(environment, field, spec)
  return { ...field, attributes: { ...field.attributes, validators } }
}
