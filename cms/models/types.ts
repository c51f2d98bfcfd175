import type { BuyBoxRole } from '../../shared/buy-box'

export type FieldType =
  | 'string'
  | 'text'
  | 'slug'
  | 'structured_text'
  | 'json'
  | 'boolean'
  | 'integer'
  | 'float'
  | 'date'
  | 'date_time'
  | 'color'
  | 'seo'
  | 'file'
  | 'video'
  | 'link'
  | 'links'
  | 'rich_text'

/**
 * Where editors may put a block: among sections, between paragraphs, inside a line of text, or in
 * a product's buy box.
 */
export type Placement = 'section' | 'text' | 'inline' | 'product'

export interface Fieldset {
  title: string
  hint?: string
  collapsed?: boolean
}

/** A manual field extension of Vetrina's DatoCMS plugin. */
export interface PluginExtension {
  id: 'shopifyPicker' | 'slugPath'
  parameters: Record<string, unknown>
}

export interface FieldDefinition {
  type: FieldType
  label: string
  hint?: string
  localized: boolean
  /** DatoCMS validators that name no model or field; set-up adds those that do. */
  validators: Record<string, unknown>
  editor: { name: string; parameters: Record<string, unknown> }
  pluginEditor?: PluginExtension
  pluginAddon?: PluginExtension
  defaultValue?: string | number | boolean
  /** Whether drafts carry click-to-edit markers in this value. Only text fields can. */
  contentLink?: boolean
  deepFiltering?: boolean
  /** It holds a typed address, which the content check tries. */
  isAddress?: boolean
  /** It holds a picture that the content check expects to have alt text. */
  needsAlt?: boolean
  /** The site never reads it, so set-up leaves a field of this key as it finds it. */
  isCreatedOnly?: boolean
  /**
   * It is localized only in a model that set-up creates. DatoCMS wants every localized field from a
   * script that adds a locale to a record, so one more would break a team's scripts.
   */
  isLocalizedOnlyInNewModel?: boolean
  fieldset?: Fieldset
  /** The blocks that it holds: these parts, or every block found with this placement. */
  blocks?: BlockDefinition[] | Placement
  inlineBlocks?: Placement
  /** API keys of the models that it links to. */
  records?: string[]
  /** It links to every link target, which `records` lists once all models are known. */
  linksToAnyTarget?: boolean
  /** DatoCMS refuses to unpublish or delete the record that it links to, as for a required link. */
  protectsTarget?: boolean
  /** API key of the field that a slug is made from. */
  slugFrom?: string
  /** Its choices are the site's markets, which only set-up knows. */
  choosesMarkets?: boolean
}

export type Fields = Record<string, FieldDefinition>

interface ItemTypeDefinition {
  apiKey: string
  name: string
  hint?: string
  fields: Fields
  /** The field that names a record or a block in lists. */
  titleField?: string
  imageField?: string
}

/** Where a model's records are on the site. Paths have no market prefix. */
export interface ModelRoute {
  /** Such as `/stores/:slug`, where `:slug` stands for the value of the model's slug field. */
  path: string
  /** The page that lists the records, such as `/stores`. */
  list?: string
}

export interface ModelDefinition extends ItemTypeDefinition {
  kind: 'model'
  /** The model's place in the editors' menu: at the top, or under this heading. */
  menuGroup?: string
  /** Lower numbers come first in that menu. Models without one come last. */
  menuPosition?: number
  shape?: 'singleton' | 'tree' | 'sortable'
  drafts: boolean
  /** Gives each record a page, titled by `titleField`. */
  route?: ModelRoute
  /** Whether buttons, menus and texts can link to it. By default they can if it has a route. */
  linkTarget?: boolean
  /** The site writes its records, so webhooks about them would only echo the site's own work. */
  writtenBySite?: boolean
}

export interface BlockDefinition extends ItemTypeDefinition {
  kind: 'block'
  /** One emoji. DatoCMS shows it as the block's icon. */
  icon?: string
  /** The heading that it is listed under, such as "Products". */
  group?: string
  /** Empty for a part, which stands only inside the block or model that names it. */
  placement: Placement[]
  /** It stands only among a record's own blocks, never inside another block. */
  topLevelOnly?: boolean
  /** The part that it plays in a buy box, which shows only the first block of each role. */
  role?: BuyBoxRole
  /** The key of a link field. The block is replaced by the `sections` of the linked record. */
  includes?: string
  /** Sections inside it take its colour scheme and spacing, where they keep the default. */
  passesFrameOn?: boolean
  /**
   * For a part that was added after the first release. Where a site uses its key, it takes another,
   * so no fragment may name its type.
   */
  yieldsKey?: boolean
  /** It has a field of its own under a key of the frame's background, so the frame has none. */
  ownsBackground?: boolean
  /** Whether it needs its script in the browser. */
  interactive: boolean
}

export interface ContentModel {
  models: ModelDefinition[]
  /** Every block, parts included, in the order of their API keys. */
  blocks: BlockDefinition[]
  /** The API keys of the blocks whose folder has a picture. */
  pictured?: string[]
}
