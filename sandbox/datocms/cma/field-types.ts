/** What DatoCMS allows in the definition of a field of one type. */
export interface FieldTypeSpec {
  /** The validators that it must have. */
  mandatory?: string[]
  /** The validators that it may have. */
  optional: string[]
  /** Its built-in editors, the default first. */
  editors: string[]
  takesDefaultValue?: boolean
}

const FILE_VALIDATORS = [
  'extension',
  'file_size',
  'image_dimensions',
  'image_aspect_ratio',
  'required_alt_title',
]

export const FIELD_TYPES: Record<string, FieldTypeSpec> = {
  string: {
    optional: ['required', 'unique', 'length', 'format', 'enum'],
    editors: ['single_line', 'string_radio_group', 'string_select'],
    takesDefaultValue: true,
  },
  text: {
    optional: ['required', 'length', 'format', 'sanitized_html'],
    editors: ['markdown', 'wysiwyg', 'textarea'],
    takesDefaultValue: true,
  },
  slug: {
    optional: ['required', 'unique', 'length', 'slug_format', 'slug_title_field'],
    editors: ['slug'],
  },
  integer: {
    optional: ['required', 'number_range'],
    editors: ['integer'],
    takesDefaultValue: true,
  },
  float: { optional: ['required', 'number_range'], editors: ['float'], takesDefaultValue: true },
  date: { optional: ['required', 'date_range'], editors: ['date_picker'], takesDefaultValue: true },
  date_time: {
    optional: ['required', 'date_time_range'],
    editors: ['date_time_picker'],
    takesDefaultValue: true,
  },
  json: {
    optional: ['required'],
    editors: ['json', 'string_multi_select', 'string_checkbox_group'],
    takesDefaultValue: true,
  },
  color: { optional: ['required'], editors: ['color_picker'], takesDefaultValue: true },
  lat_lon: { optional: ['required'], editors: ['map'], takesDefaultValue: true },
  video: { optional: ['required'], editors: ['video'] },
  boolean: { optional: [], editors: ['boolean', 'boolean_radio_group'], takesDefaultValue: true },
  file: { optional: ['required', ...FILE_VALIDATORS], editors: ['file'] },
  gallery: { optional: ['size', ...FILE_VALIDATORS], editors: ['gallery'] },
  link: {
    mandatory: ['item_item_type'],
    optional: ['required', 'unique'],
    editors: ['link_select', 'link_embed'],
  },
  links: {
    mandatory: ['items_item_type'],
    optional: ['size'],
    editors: ['links_select', 'links_embed'],
  },
  rich_text: { mandatory: ['rich_text_blocks'], optional: ['size'], editors: ['rich_text'] },
  single_block: {
    mandatory: ['single_block_blocks'],
    optional: ['required'],
    editors: ['framed_single_block', 'frameless_single_block'],
  },
  structured_text: {
    mandatory: ['structured_text_blocks', 'structured_text_links'],
    optional: ['structured_text_inline_blocks', 'required', 'length'],
    editors: ['structured_text'],
  },
  seo: {
    optional: [
      'required_seo_fields',
      'title_length',
      'description_length',
      'file_size',
      'image_dimensions',
      'image_aspect_ratio',
    ],
    editors: ['seo'],
  },
}

/** The parameters of each built-in editor. One that is not named here takes none. */
export const EDITOR_PARAMETERS: Record<string, string[]> = {
  single_line: ['heading', 'placeholder'],
  string_select: ['options'],
  string_radio_group: ['radios'],
  string_multi_select: ['options'],
  string_checkbox_group: ['options'],
  markdown: ['toolbar'],
  wysiwyg: ['toolbar'],
  textarea: ['placeholder'],
  slug: ['url_prefix', 'placeholder'],
  integer: ['placeholder'],
  float: ['placeholder'],
  boolean_radio_group: ['positive_radio', 'negative_radio'],
  color_picker: ['enable_alpha', 'preset_colors'],
  seo: ['fields', 'previews'],
  link_select: ['filters'],
  link_embed: ['filters'],
  links_select: ['filters'],
  links_embed: ['filters'],
  rich_text: ['start_collapsed'],
  framed_single_block: ['start_collapsed'],
  structured_text: [
    'nodes',
    'marks',
    'heading_levels',
    'blocks_start_collapsed',
    'show_links_target_blank',
    'show_links_meta_editor',
  ],
}

/** The options of each validator that names no model. One that is not named here takes none. */
export const VALIDATOR_OPTIONS: Record<string, string[]> = {
  length: ['min', 'max', 'eq'],
  size: ['min', 'max', 'eq', 'multiple_of'],
  number_range: ['min', 'max'],
  date_range: ['min', 'max'],
  date_time_range: ['min', 'max'],
  enum: ['values'],
  format: ['predefined_pattern', 'custom_pattern', 'description'],
  slug_format: ['predefined_pattern', 'custom_pattern', 'description'],
  slug_title_field: ['title_field_id'],
  extension: ['predefined_list', 'extensions'],
}

export const RESERVED_FIELD_KEYS = [
  'id',
  'type',
  'meta',
  'item_type',
  'creator',
  'attributes',
  'position',
  'parent',
  'parent_id',
  'children',
  'status',
  'created_at',
  'updated_at',
  'is_valid',
  'fields',
  'is_singleton',
  'seo_meta_tags',
  'eq',
  'neq',
  'all_in',
  'any_in',
  'exists',
  'is_current_version_valid',
  'is_published_version_valid',
  'item_type_id',
  'item_id',
]
