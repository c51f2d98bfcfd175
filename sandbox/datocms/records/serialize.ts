import { isDeepStrictEqual } from 'node:util'
import type { Environment } from '../environment'
import type { Content, Entity, Item } from '../types'
import { emptyValue, localesOf, mapBlocks, mapLocales } from './walk'

export function statusOf({ current, published }: Item): 'draft' | 'updated' | 'published' {
  if (!published) return 'draft'
  return isDeepStrictEqual(current.values, published.values) ? 'published' : 'updated'
}

function contentEntity(environment: Environment, content: Content, nested: boolean): Entity {
  const attributes = environment.fieldsOf(content.typeId).map((field) => {
    // A field that was added later has no value in any locale yet.
    const stored =
      content.values[field.id] ??
      (field.attributes.localized
        ? Object.fromEntries(
            localesOf(environment, content).map((locale) => [locale, emptyValue(field)]),
          )
        : undefined)
    return [
      field.attributes.api_key,
      mapLocales(field, stored, (value) =>
        mapBlocks(field, value, (block) =>
          nested ? contentEntity(environment, block, true) : block.id,
        ),
      ),
    ]
  })
  return {
    type: 'item',
    id: content.id,
    attributes: Object.fromEntries(attributes),
    relationships: { item_type: { data: { type: 'item_type', id: content.typeId } } },
  }
}

/** A record as the Management API and webhooks show it. */
export function itemEntity(
  environment: Environment,
  item: Item,
  { nested = false, published = false } = {},
): Entity {
  const {
    tree,
    sortable,
    draft_mode_active: drafts,
  } = environment.itemTypes.get(item.typeId)!.attributes
  const version = (published && item.published) || item.current
  const entity = contentEntity(environment, { ...item, values: version.values }, nested)
  return {
    ...entity,
    attributes: {
      ...entity.attributes,
      ...((tree || sortable) && { position: item.position }),
      ...(tree && { parent_id: item.parentId }),
    },
    meta: {
      created_at: item.createdAt,
      updated_at: version.at,
      published_at: item.published?.at ?? null,
      first_published_at: item.firstPublishedAt,
      publication_scheduled_at: item.publishAt?.time ?? null,
      unpublishing_scheduled_at: item.unpublishAt?.time ?? null,
      status: drafts ? statusOf(item) : 'published',
      is_valid: version.valid,
      is_current_version_valid: item.current.valid,
      is_published_version_valid: item.published?.valid ?? null,
      current_version: item.versionId,
      stage: null,
      has_children: tree
        ? environment.itemsOf(item.typeId).some((other) => other.parentId === item.id)
        : null,
    },
  }
}
