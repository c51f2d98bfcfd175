import { isDeepStrictEqual } from 'node:util'
import type { Environment } from '../environment'
import type { Content, Entity, Field, Item } from '../types'
import { emptyInLocales, localesOf, mapBlocks, mapLocales } from './field-values'

export function statusOf({ current, published }: Item): 'draft' | 'updated' | 'published' {
  if (!published) return 'draft'
  return isDeepStrictEqual(current.values, published.values) ? 'published' : 'updated'
}

function storedValue(environment: Environment, content: Content, field: Field): unknown {
  const stored = content.values[field.id]
  if (stored != null || !field.attributes.localized) return stored
  // A field that was added after the record was saved has no value in any locale yet.
  return emptyInLocales(field, localesOf(environment, content.typeId, content.values))
}

/** `nested` gives whole blocks in place of their ids. */
function contentEntity(environment: Environment, content: Content, nested: boolean): Entity {
  const serializeBlock = (block: Content): Entity | string =>
    nested ? contentEntity(environment, block, nested) : block.id

  const attributes: Entity['attributes'] = {}
  for (const field of environment.fieldsOf(content.typeId)) {
    const stored = storedValue(environment, content, field)
    attributes[field.attributes.api_key] = mapLocales(field, stored, (value) =>
      mapBlocks(field, value, serializeBlock),
    )
  }
  return {
    type: 'item',
    id: content.id,
    attributes,
    relationships: { item_type: { data: { type: 'item_type', id: content.typeId } } },
  }
}

/** A record as the Management API and webhooks show it. */
export function itemEntity(
  environment: Environment,
  item: Item,
  { nested = false, published = false } = {},
): Entity {
  const { tree, sortable, draft_mode_active: hasDrafts } = environment.typeOf(item).attributes
  const version = published && item.published ? item.published : item.current

  const entity = contentEntity(environment, { ...item, values: version.values }, nested)
  if (tree || sortable) entity.attributes.position = item.position
  if (tree) entity.attributes.parent_id = item.parentId
  entity.meta = {
    created_at: item.createdAt,
    updated_at: version.at,
    published_at: item.published?.at ?? null,
    first_published_at: item.firstPublishedAt,
    publication_scheduled_at: item.publishAt?.time ?? null,
    unpublishing_scheduled_at: item.unpublishAt?.time ?? null,
    status: hasDrafts ? statusOf(item) : 'published',
    is_valid: version.valid,
    is_current_version_valid: item.current.valid,
    is_published_version_valid: item.published?.valid ?? null,
    current_version: item.versionId,
    stage: null,
    has_children: tree ? environment.childrenOf(item).length > 0 : null,
  }
  return entity
}
