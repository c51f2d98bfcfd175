import type { RawApiTypes } from '@datocms/cma-client'

export interface Reference {
  type: string
  id: string
}

/** A JSON:API entity, stored as it is served. */
export interface Entity<Attributes = Record<string, unknown>> extends Reference {
  attributes: Attributes
  relationships: Record<string, { data: Reference | Reference[] | null }>
  meta?: Record<string, unknown>
}

/** The options of one validator. */
export type Rule = Record<string, unknown>
export type Validators = Record<string, Rule | undefined>

export type ItemType = Entity<RawApiTypes.ItemTypeAttributes>
export type Field = Entity<
  Omit<RawApiTypes.Field['attributes'], 'validators'> & { validators: Validators }
>
export type Upload = Entity<RawApiTypes.UploadAttributes>
export type Site = Entity<
  Pick<
    RawApiTypes.SiteAttributes,
    'name' | 'favicon' | 'global_seo' | 'no_index' | 'timezone' | 'internal_domain'
  > & { locales: string[] }
>
export type Role = Entity<RawApiTypes.RoleAttributes>
export type AccessToken = Entity<RawApiTypes.AccessTokenAttributes>
export type Webhook = Entity<RawApiTypes.WebhookAttributes>
export type SearchIndex = Entity<RawApiTypes.SearchIndexAttributes>

/** By field id, so that a field can be renamed. A localized value is keyed by locale. */
export type Values = Record<string, unknown>

/** A block, or one version of a record. */
export interface Content {
  id: string
  typeId: string
  values: Values
}

export interface Version {
  values: Values
  valid: boolean
  /** When it was saved or published. */
  at: string
}

/** The part of a record that a selective publication covers. */
export interface Selection {
  content_in_locales: string[]
  non_localized_content: boolean
}

/** A record as it is stored. */
export interface Item {
  id: string
  typeId: string
  current: Version
  published: Version | null
  versionId: string
  parentId: string | null
  position: number | null
  createdAt: string
  firstPublishedAt: string | null
  publishAt?: { time: string; selection: Selection | null }
  unpublishAt?: { time: string; locales: string[] | null }
}

/** In storage, the `item` of a block node is the block itself. */
export interface DastNode {
  type: string
  children?: DastNode[]
  item?: unknown
  value?: string
  [attribute: string]: unknown
}

export interface Dast {
  schema: 'dast'
  document: DastNode
}

/** The id at the other end of a to-one relationship. */
export function relatedId(
  entity: Pick<Entity<unknown>, 'relationships'>,
  name: string,
): string | undefined {
  return (entity.relationships[name]?.data as Reference | null | undefined)?.id
}
