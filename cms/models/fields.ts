import type { BlockDefinition, FieldDefinition, FieldType, Fieldset } from './types'

interface Options {
  hint?: string
  required?: boolean
  localized?: boolean
  /** Only in a model: DatoCMS allows a block none. */
  fieldset?: Fieldset
}

interface StringOptions extends Options {
  unique?: boolean
  maxLength?: number
  /** A regular expression that the value must match, and how to explain it to an editor. */
  pattern?: { regex: string; description: string }
  default?: string
}

interface NumberOptions extends Options {
  min?: number
  max?: number
  default?: number
}
interface ListOptions extends Omit<Options, 'required'> {
  min?: number
  max?: number
}

const MOST_RADIO_BUTTONS = 4
const MARKS = ['strong', 'emphasis', 'underline', 'strikethrough', 'code', 'highlight']

type Validators = Record<string, unknown>

function base(
  type: FieldType,
  label: string,
  options: Options,
  editor: string,
  parameters = {},
  validators: Validators = {},
): FieldDefinition {
  const required = options.required ? { required: {} } : {}
  return {
    type,
    label,
    hint: options.hint,
    localized: options.localized ?? false,
    fieldset: options.fieldset,
    validators: { ...required, ...validators },
    editor: { name: editor, parameters },
  }
}

function range(validator: string, { min, max }: { min?: number; max?: number }): Validators {
  const bounds = Object.entries({ min, max }).filter(([, bound]) => bound !== undefined)
  return bounds.length ? { [validator]: Object.fromEntries(bounds) } : {}
}

function uniqueness({ unique }: { unique?: boolean }): Validators {
  return unique ? { unique: {} } : {}
}

function format({ pattern }: StringOptions): Validators {
  if (!pattern) return {}
  return { format: { custom_pattern: pattern.regex, description: pattern.description } }
}

/** One line that visitors read. */
function string(
  label: string,
  options: StringOptions & { heading?: boolean } = {},
): FieldDefinition {
  const validators = {
    ...uniqueness(options),
    ...range('length', { max: options.maxLength }),
    ...format(options),
  }
  const definition = base(
    'string',
    label,
    options,
    'single_line',
    { heading: options.heading ?? false },
    validators,
  )
  return { ...definition, defaultValue: options.default, contentLink: true }
}

/** One line that code reads (an address, a code, an id), so drafts put no editing marker in it. */
function value(label: string, options: StringOptions = {}): FieldDefinition {
  return { ...string(label, options), contentLink: false }
}

/** A path on this site or a full address. */
function url(label: string, options: Options = {}): FieldDefinition {
  const pattern = {
    regex: '^(/|#|https?://|mailto:|tel:)\\S*$',
    description: 'Start with /, #, https://, mailto: or tel:, and use no spaces.',
  }
  return { ...value(label, { ...options, pattern }), isAddress: true }
}

/** Several lines of plain text. `contentLink: false` is for text that code reads. */
function text(label: string, options: Options & { contentLink?: boolean } = {}): FieldDefinition {
  return { ...base('text', label, options, 'textarea'), contentLink: options.contentLink ?? true }
}

function slug(
  label: string,
  options: Options & { from: string; unique?: boolean },
): FieldDefinition {
  // DatoCMS's own slug pattern allows only ASCII, which would shut out whole languages.
  const validators = {
    slug_format: { custom_pattern: '^[^/?#%\\s]+$' },
    ...uniqueness(options),
  }
  return { ...base('slug', label, options, 'slug', {}, validators), slugFrom: options.from }
}

/** One of a few named values, given as `{ value: 'Label' }`. An empty field means the default. */
function choice<Value extends string>(
  label: string,
  choices: Record<Value, string>,
  options: Options & { default?: NoInfer<Value> } = {},
): FieldDefinition {
  const list = Object.entries<string>(choices).map(([value, label]) => ({ label, value }))
  const validators = { enum: { values: Object.keys(choices) } }
  const definition =
    options.default && list.length <= MOST_RADIO_BUTTONS
      ? base('string', label, options, 'string_radio_group', { radios: list }, validators)
      : base('string', label, options, 'string_select', { options: list }, validators)
  return { ...definition, defaultValue: options.default, contentLink: false }
}

function boolean(
  label: string,
  options: Omit<Options, 'required'> & { default?: boolean } = {},
): FieldDefinition {
  return { ...base('boolean', label, options, 'boolean'), defaultValue: options.default }
}

function integer(label: string, options: NumberOptions = {}): FieldDefinition {
  return {
    ...base('integer', label, options, 'integer', {}, range('number_range', options)),
    defaultValue: options.default,
  }
}

function float(label: string, options: NumberOptions = {}): FieldDefinition {
  return {
    ...base('float', label, options, 'float', {}, range('number_range', options)),
    defaultValue: options.default,
  }
}

function date(label: string, options: Options = {}): FieldDefinition {
  return base('date', label, options, 'date_picker')
}

function dateTime(label: string, options: Options = {}): FieldDefinition {
  return base('date_time', label, options, 'date_time_picker')
}

function color(label: string, options: Options = {}): FieldDefinition {
  return base('color', label, options, 'color_picker', { enable_alpha: false, preset_colors: [] })
}

function seo(label: string, options: Omit<Options, 'required'> = {}): FieldDefinition {
  const parameters = {
    fields: ['title', 'description', 'image', 'no_index', 'twitter_card'],
    previews: ['google', 'facebook', 'twitter', 'whatsapp'],
  }
  return base('seo', label, options, 'seo', parameters)
}

/**
 * Any picture, SVG included, so `responsiveImage` may be null. The content check asks for its alt
 * text, unless `needsAlt` is false.
 */
function picture(label: string, options: Options & { needsAlt?: boolean } = {}): FieldDefinition {
  const validators = { extension: { predefined_list: 'image' } }
  return {
    ...base('file', label, options, 'file', {}, validators),
    needsAlt: options.needsAlt ?? true,
  }
}

function videoUpload(label: string, options: Options = {}): FieldDefinition {
  return base('file', label, options, 'file', {}, { extension: { predefined_list: 'video' } })
}

function externalVideo(label: string, options: Options = {}): FieldDefinition {
  return base('video', label, options, 'video')
}

/** A link to one record of these models. */
function record(
  label: string,
  models: string[],
  options: Options & { unique?: boolean } = {},
): FieldDefinition {
  return {
    ...base('link', label, options, 'link_select', {}, uniqueness(options)),
    records: models,
  }
}

/** A link to one record of any model that is a link target: a page, an article, a product… */
function link(label: string, options: Options = {}): FieldDefinition {
  return { ...record(label, [], options), linksToAnyTarget: true }
}

function records(label: string, models: string[], options: ListOptions = {}): FieldDefinition {
  return {
    ...base('links', label, options, 'links_select', {}, range('size', options)),
    records: models,
  }
}

/** A link to the mirror of a Shopify product. */
function product(label: string, options: Options & { unique?: boolean } = {}): FieldDefinition {
  return record(label, ['shopify_product'], options)
}

function products(label: string, options: ListOptions = {}): FieldDefinition {
  return records(label, ['shopify_product'], options)
}

/** The GID of a Shopify collection. */
function collection(label: string, options: Options & { unique?: boolean } = {}): FieldDefinition {
  return {
    ...value(label, options),
    pluginEditor: { id: 'shopifyPicker', parameters: { kind: 'collection' } },
  }
}

/** A JSON array of GIDs of Shopify collections. */
function collections(label: string, options: Options = {}): FieldDefinition {
  return {
    ...base('json', label, options, 'json'),
    pluginEditor: { id: 'shopifyPicker', parameters: { kind: 'collection' } },
  }
}

/** A JSON array of market ids. */
function markets(label: string, options: Options = {}): FieldDefinition {
  return { ...base('json', label, options, 'string_checkbox_group'), choosesMarkets: true }
}

/** A list of parts made with `definePart`. Each list uses one of DatoCMS's five block levels. */
function parts(
  label: string,
  accepted: BlockDefinition[],
  options: ListOptions = {},
): FieldDefinition {
  return {
    ...base(
      'rich_text',
      label,
      options,
      'rich_text',
      { start_collapsed: true },
      range('size', options),
    ),
    blocks: accepted,
  }
}

/** A list of any blocks whose placement includes `section`. */
function sections(label: string, options: ListOptions = {}): FieldDefinition {
  return { ...parts(label, [], options), blocks: 'section' }
}

/** A list of any blocks whose placement includes `product`. */
function buyBox(label: string, options: ListOptions = {}): FieldDefinition {
  return { ...parts(label, [], options), blocks: 'product' }
}

function structuredTextEditor(nodes: string[]): Record<string, unknown> {
  const headings = nodes.includes('heading') ? { heading_levels: [2, 3, 4] } : {}
  return {
    marks: MARKS,
    nodes: [...nodes, 'itemLink', 'inlineItem'],
    ...headings,
    blocks_start_collapsed: false,
    show_links_target_blank: true,
    show_links_meta_editor: false,
  }
}

/** Structured Text with every node, the blocks placed in `text` and `inline`, and record links. */
function structuredText(
  label: string,
  options: Options & { deepFiltering?: boolean } = {},
): FieldDefinition {
  const editor = structuredTextEditor([
    'blockquote',
    'code',
    'heading',
    'link',
    'list',
    'thematicBreak',
  ])
  const definition = base('structured_text', label, options, 'structured_text', editor)
  return {
    ...definition,
    blocks: 'text',
    inlineBlocks: 'inline',
    linksToAnyTarget: true,
    deepFiltering: options.deepFiltering,
    contentLink: true,
  }
}

/** Structured Text of paragraphs, lists and links. It holds no blocks, and so uses no level. */
function richText(label: string, options: Options = {}): FieldDefinition {
  const definition = base(
    'structured_text',
    label,
    options,
    'structured_text',
    structuredTextEditor(['link', 'list']),
  )
  return { ...definition, blocks: [], linksToAnyTarget: true, contentLink: true }
}

export const field = {
  string,
  value,
  url,
  text,
  slug,
  choice,
  boolean,
  integer,
  float,
  date,
  dateTime,
  color,
  seo,
  picture,
  videoUpload,
  externalVideo,
  record,
  link,
  records,
  product,
  products,
  collection,
  collections,
  markets,
  parts,
  sections,
  buyBox,
  structuredText,
  richText,
}
