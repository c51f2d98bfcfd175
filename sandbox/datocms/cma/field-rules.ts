import type { Environment } from '../environment'
import { invalidField, invalidFormat, notImplemented } from '../errors'
import { CHECKS } from '../records/validate'
import { typeIdsIn } from '../records/walk'
import { related } from '../types'
import type { Field, ItemType, Validators } from '../types'

export const API_KEY = /^[a-z](?:[a-z0-9]|_(?=[a-z]))+$/
const RESERVED =
  'id type meta item_type creator attributes position parent parent_id children status created_at updated_at is_valid fields is_singleton seo_meta_tags eq neq all_in any_in exists is_current_version_valid is_published_version_valid item_type_id item_id'.split(
    ' ',
  )

const FILE_VALIDATORS = 'extension file_size image_dimensions image_aspect_ratio required_alt_title'

/** For each type: its validators, with `!` before those that it must have; then its editors, the default first. */
const FIELD_TYPES: Record<string, [validators: string, editors: string]> = {
  string: ['required unique length format enum', 'single_line string_radio_group string_select'],
  text: ['required length format sanitized_html', 'markdown wysiwyg textarea'],
  slug: ['required unique length slug_format slug_title_field', 'slug'],
  integer: ['required number_range', 'integer'],
  float: ['required number_range', 'float'],
  date: ['required date_range', 'date_picker'],
  date_time: ['required date_time_range', 'date_time_picker'],
  json: ['required', 'json string_multi_select string_checkbox_group'],
  color: ['required', 'color_picker'],
  lat_lon: ['required', 'map'],
  video: ['required', 'video'],
  boolean: ['', 'boolean boolean_radio_group'],
  file: [`required ${FILE_VALIDATORS}`, 'file'],
  gallery: [`size ${FILE_VALIDATORS}`, 'gallery'],
  link: ['!item_item_type required unique', 'link_select link_embed'],
  links: ['!items_item_type size', 'links_select links_embed'],
  rich_text: ['!rich_text_blocks size', 'rich_text'],
  single_block: ['!single_block_blocks required', 'framed_single_block frameless_single_block'],
  structured_text: [
    '!structured_text_blocks !structured_text_links structured_text_inline_blocks required length',
    'structured_text',
  ],
  seo: [
    'required_seo_fields title_length description_length file_size image_dimensions image_aspect_ratio',
    'seo',
  ],
}

const LINK_VALIDATORS = ['item_item_type', 'items_item_type', 'structured_text_links']
const WITH_DEFAULTS = 'boolean color date date_time float integer json lat_lon string text'.split(
  ' ',
)
const LINK_DEFAULTS = {
  on_publish_with_unpublished_references_strategy: 'fail',
  on_reference_unpublish_strategy: 'delete_references',
  on_reference_delete_strategy: 'delete_references',
}

/** The keys that each built-in editor takes. One that is not named here takes none. */
const EDITOR_PARAMETERS: Record<string, string> = {
  single_line: 'heading placeholder',
  string_select: 'options',
  string_radio_group: 'radios',
  string_multi_select: 'options',
  string_checkbox_group: 'options',
  markdown: 'toolbar',
  wysiwyg: 'toolbar',
  textarea: 'placeholder',
  slug: 'url_prefix placeholder',
  integer: 'placeholder',
  float: 'placeholder',
  boolean_radio_group: 'positive_radio negative_radio',
  color_picker: 'enable_alpha preset_colors',
  seo: 'fields previews',
  link_select: 'filters',
  link_embed: 'filters',
  links_select: 'filters',
  links_embed: 'filters',
  rich_text: 'start_collapsed',
  framed_single_block: 'start_collapsed',
  structured_text:
    'nodes marks heading_levels blocks_start_collapsed show_links_target_blank show_links_meta_editor',
}

/** The same, for the validators that name no model. */
const VALIDATOR_OPTIONS: Record<string, string> = {
  length: 'min max eq',
  size: 'min max eq multiple_of',
  number_range: 'min max',
  date_range: 'min max',
  date_time_range: 'min max',
  enum: 'values',
  format: 'predefined_pattern custom_pattern description',
  slug_format: 'predefined_pattern custom_pattern description',
  slug_title_field: 'title_field_id',
  extension: 'predefined_list extensions',
}

function refuseUnknownKeys(path: string, given: object, known = ''): void {
  const unknown = Object.keys(given).filter((key) => !known.split(' ').includes(key))
  if (unknown.length)
    throw invalidField(path, 'VALIDATION_INVALID', {
      message: `Unknown keys: ${unknown.join(', ')}`,
    })
}

export function defaultAppearance(type: string): object {
  return { editor: FIELD_TYPES[type]?.[1].split(' ')[0], parameters: {}, addons: [] }
}

function checkedValidators(
  environment: Environment,
  given: Validators,
  allowed: string[],
): Validators {
  const missing = allowed.find((name) => name.startsWith('!') && !given[name.slice(1)])
  if (missing) throw invalidField(`validators.${missing.slice(1)}`, 'VALIDATION_REQUIRED')
  return Object.fromEntries(
    Object.entries(given).map(([name, rule = {}]) => {
      if (!allowed.includes(name) && !allowed.includes(`!${name}`))
        throw invalidField(`validators.${name}`, 'VALIDATION_INVALID')
      if (
        (rule.predefined_pattern && rule.custom_pattern) ||
        (rule.predefined_list && rule.extensions)
      )
        throw invalidField(`validators.${name}`, 'VALIDATION_INVALID')
      const namesTypes = LINK_VALIDATORS.includes(name) || name.endsWith('_blocks')
      if (
        !namesTypes &&
        !CHECKS[name] &&
        !['required', 'unique', 'slug_title_field'].includes(name)
      )
        throw notImplemented(`the validator ${name}`)
      refuseUnknownKeys(
        `validators.${name}`,
        rule,
        namesTypes
          ? [
              'item_types',
              ...(LINK_VALIDATORS.includes(name) ? Object.keys(LINK_DEFAULTS) : []),
            ].join(' ')
          : VALIDATOR_OPTIONS[name],
      )
      const isRightKind = (id: string): boolean =>
        environment.itemTypes.get(id)?.attributes.modular_block === name.endsWith('_blocks')
      if (namesTypes && !(Array.isArray(rule.item_types) && typeIdsIn(rule).every(isRightKind)))
        throw invalidField(`validators.${name}.item_types`, 'VALIDATION_INVALID')
      if (
        name === 'slug_title_field' &&
        environment.fields.get(String(rule.title_field_id))?.attributes.field_type !== 'string'
      )
        throw invalidField(`validators.${name}`, 'VALIDATION_INVALID')
      return [name, LINK_VALIDATORS.includes(name) ? { ...LINK_DEFAULTS, ...rule } : rule]
    }),
  )
}

/** The field as DatoCMS would store it. It throws if DatoCMS would refuse it. */
export function checkedField(environment: Environment, owner: ItemType, field: Field): Field {
  const {
    api_key: key,
    label,
    field_type: type,
    localized,
    validators,
    appearance,
    deep_filtering_enabled: deep,
  } = field.attributes
  const [allowed, editors] = FIELD_TYPES[type] ?? []
  if (allowed === undefined || !label || !key)
    throw invalidFormat('A field needs a label, an api_key and a known field_type.')
  if (!API_KEY.test(key)) throw invalidField('api_key', 'API_KEY_FORMAT_INVALID')
  if (RESERVED.includes(key)) throw invalidField('api_key', 'VALIDATION_RESERVED')
  for (const name of ['api_key', 'label'] as const) {
    if (
      environment
        .fieldsOf(owner.id)
        .some((other) => other.id !== field.id && other.attributes[name] === field.attributes[name])
    )
      throw invalidField(name, 'VALIDATION_UNIQUENESS')
  }
  if (owner.attributes.modular_block && (localized || validators.unique))
    throw invalidField(localized ? 'localized' : 'validators.unique', 'VALIDATION_INVALID')
  if (field.attributes.default_value != null && !WITH_DEFAULTS.includes(type))
    throw invalidField('default_value', 'FIELD_DOES_NOT_SUPPORT_DEFAULT_VALUE')
  if (
    deep &&
    (owner.attributes.modular_block ||
      !['rich_text', 'single_block', 'structured_text'].includes(type))
  )
    throw invalidField('deep_filtering_enabled', 'VALIDATION_INVALID')
  if (!appearance.editor || !appearance.parameters || !appearance.addons)
    throw invalidFormat('#/data/attributes/appearance needs editor, parameters and addons.')
  const plugins = environment.table('plugin')
  if (
    !(editors!.split(' ').includes(appearance.editor) || plugins.get(appearance.editor)) ||
    !appearance.addons.every((addon) => plugins.get(addon.id))
  )
    throw invalidField('appearance', 'VALIDATION_INVALID')
  if (!plugins.get(appearance.editor))
    refuseUnknownKeys(
      'appearance.parameters',
      appearance.parameters,
      EDITOR_PARAMETERS[appearance.editor],
    )
  const fieldset = related(field, 'fieldset')
  if (
    fieldset &&
    related(environment.table('fieldset').get(fieldset) ?? { relationships: {} }, 'item_type') !==
      owner.id
  )
    throw invalidField('fieldset', 'VALIDATION_INVALID')
  return {
    ...field,
    attributes: {
      ...field.attributes,
      validators: checkedValidators(environment, validators, allowed.split(' ')),
    },
  }
}
