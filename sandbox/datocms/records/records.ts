import { generateId } from '@datocms/cma-client'
import type { Environment } from '../environment'
import { ApiError, invalidField } from '../errors'
import { claimId } from '../ids'
import type { Project } from '../project'
import { recordTags } from '../tags'
import type { Item, ItemType, Selection, Values, Version } from '../types'
import { readValues, timestamp } from './read-values'
import { linksOf, referrers, withoutLinksTo } from './references'
import { itemEntity } from './serialize'
import { brokenReferences, noteUniqueValues, validationProblems } from './validate'
import { localesOf } from './walk'

/** Everything that happens to the records of one environment. */
export class Records {
  constructor(
    private readonly project: Project,
    private readonly environment: Environment,
  ) {}

  create(type: ItemType, wantedId: unknown, attributes: Record<string, unknown>): Item {
    if (type.attributes.modular_block)
      throw invalidField('item_type', 'VALIDATION_INVALID', {
        message: 'A block exists only inside a record.',
      })
    if (type.attributes.singleton && this.environment.itemsOf(type.id).length)
      throw new ApiError(422, 'DUPLICATE_SINGLETON')
    const blank = {
      id: claimId(wantedId, this.environment.items),
      typeId: type.id,
      published: null,
      parentId: null,
      position: null,
      createdAt: timestamp(),
      firstPublishedAt: null,
    }
    return this.write(undefined, blank, attributes)
  }

  update(item: Item, attributes: Record<string, unknown>, expectedVersion: unknown): Item {
    if (expectedVersion != null && expectedVersion !== item.versionId)
      throw new ApiError(422, 'STALE_ITEM_VERSION')
    return this.write(item, item, attributes)
  }

  publish(
    item: Item,
    selection: Selection | null,
    recursive = false,
    visiting = new Set<string>(),
  ): Item {
    const { environment } = this
    this.needDrafts(item)
    const values = selection ? this.selected(item, selection) : item.current.values
    const problems = validationProblems(environment, { ...item, values })
    if (problems.length)
      throw new ApiError(422, {
        code: 'INVALID_DRAFT',
        details: { errors: problems.map(({ details }) => details) },
      })
    visiting.add(item.id)
    const parent = environment.items.get(item.parentId ?? '')
    if (parent && !parent.published && !recursive) throw new ApiError(422, 'UNPUBLISHED_PARENT')
    const drafts = linksOf(environment, item.typeId, values).filter(
      ({ targetId }) => !visiting.has(targetId) && !environment.items.get(targetId)?.published,
    )
    const refused = drafts.find(
      ({ rule }) => rule.on_publish_with_unpublished_references_strategy !== 'publish_references',
    )
    if (refused) throw invalidField(refused.path, 'UNPUBLISHED_LINK', { item_id: refused.targetId })
    for (const id of new Set([
      ...(parent && !parent.published ? [parent.id] : []),
      ...drafts.map((link) => link.targetId),
    ]))
      this.publish(environment.items.get(id)!, null, true, visiting)
    const published = { values, valid: true, at: timestamp() }
    return this.commit(
      item,
      { ...item, published, firstPublishedAt: item.firstPublishedAt ?? published.at },
      'publish',
    )
  }

  unpublish(item: Item, locales: string[] | null, recursive = false): Item {
    const { environment } = this
    this.needDrafts(item)
    if (!item.published) throw new ApiError(422, 'ALREADY_UNPUBLISHED')
    const kept = localesOf(environment, { ...item, values: item.published.values }).filter(
      (locale) => locales && !locales.includes(locale),
    )
    if (kept.length)
      return this.commit(
        item,
        {
          ...item,
          published: {
            ...item.published,
            values: this.byLocale(
              item,
              (locale) => (kept.includes(locale) ? item.published!.values : undefined),
              item.published.values,
            ),
          },
        },
        'unpublish',
      )
    const children = environment
      .itemsOf(item.typeId)
      .filter((other) => other.parentId === item.id && other.published)
    if (children.length && !recursive) throw new ApiError(422, 'PUBLISHED_CHILDREN')
    const linking = referrers(environment, item.id, 'published')
    const strategies = linking.flatMap(({ links }) =>
      links.map((link) => link.rule.on_reference_unpublish_strategy),
    )
    if (strategies.includes('fail')) throw new ApiError(422, 'PUBLISHED_REFERENCES')
    const unpublished = this.commit(item, { ...item, published: null }, 'unpublish')
    const follows = linking
      .filter(({ links }) =>
        links.some((link) => link.rule.on_reference_unpublish_strategy === 'unpublish'),
      )
      .map(({ item }) => item)
    for (const { item: other } of linking) this.dropLinks(other.id, item.id)
    for (const other of [...children, ...follows].map(({ id }) => id)) {
      if (environment.items.get(other)!.published)
        this.unpublish(environment.items.get(other)!, null, true)
    }
    return unpublished
  }

  destroy(item: Item): void {
    const { environment } = this
    const linking = [
      ...referrers(environment, item.id, 'current'),
      ...referrers(environment, item.id, 'published'),
    ]
    if (
      linking.some(({ links }) =>
        links.some((link) => link.rule.on_reference_delete_strategy === 'fail'),
      )
    )
      throw new ApiError(422, 'REQUIRED_BY_ASSOCIATION')
    for (const id of new Set(linking.map(({ item }) => item.id))) this.dropLinks(id, item.id)
    for (const child of environment
      .itemsOf(item.typeId)
      .filter((other) => other.parentId === item.id))
      this.commit(child, { ...child, parentId: item.parentId }, 'update')
    this.commit(item, undefined, 'delete')
  }

  /** Stores a change, and tells whoever listens. */
  commit<After extends Item | undefined>(
    before: Item | undefined,
    after: After,
    ...eventTypes: string[]
  ): After {
    const {
      environment,
      project: { events },
    } = this
    const item = (after ?? before)!
    if (after) noteUniqueValues(environment, environment.putItem(after))
    else environment.removeItem(item)
    events.contentChanged(environment, recordTags(environment, before, after))
    for (const eventType of eventTypes) {
      const previous =
        eventType === 'update' ? before && itemEntity(environment, before) : undefined
      events.announce({
        environmentId: environment.id,
        entityType: 'item',
        eventType,
        entity: itemEntity(environment, item),
        previous,
        itemType: environment.itemTypes.get(item.typeId),
      })
    }
    return after
  }

  /** After a validator has changed. */
  revalidate(): void {
    for (const item of this.environment.items.all()) {
      const checked = (version: Version): Version => ({
        ...version,
        valid: !validationProblems(this.environment, { ...item, values: version.values }).length,
      })
      const [current, published] = [
        checked(item.current),
        item.published && checked(item.published),
      ]
      if (current.valid !== item.current.valid || published?.valid !== item.published?.valid)
        this.commit(item, { ...item, current, published })
    }
  }

  private write(
    before: Item | undefined,
    base: Omit<Item, 'current' | 'versionId'>,
    attributes: Record<string, unknown>,
  ): Item {
    const { environment } = this
    const {
      tree,
      sortable,
      draft_mode_active: drafts,
      draft_saving_active: savesInvalid,
    } = environment.itemTypes.get(base.typeId)!.attributes
    const {
      parent_id: parentId = base.parentId,
      position,
      ...fields
    } = attributes as { parent_id?: string | null; position?: number }
    const given = tree
      ? fields
      : sortable
        ? { ...fields, ...(parentId && { parent_id: parentId }) }
        : attributes
    const content = {
      ...base,
      values: readValues(environment, base.typeId, given, before?.current.values),
    }
    const problems = validationProblems(environment, content)
    const fatal = [
      ...brokenReferences(environment, content),
      ...(drafts && savesInvalid ? [] : problems),
    ]
    if (fatal.length) throw new ApiError(422, ...fatal)
    for (let ancestor = parentId; ancestor; ancestor = environment.items.get(ancestor)!.parentId) {
      if (ancestor === base.id || environment.items.get(ancestor)?.typeId !== base.typeId)
        throw new ApiError(422, 'INVALID_PARENT')
    }
    const current = { values: content.values, valid: !problems.length, at: timestamp() }
    const place =
      tree || sortable
        ? {
            parentId,
            position: position ?? base.position ?? environment.itemsOf(base.typeId).length + 1,
          }
        : {}
    const live = drafts
      ? {}
      : { published: current, firstPublishedAt: base.firstPublishedAt ?? current.at }
    return this.commit(
      before,
      { ...base, ...place, ...live, current, versionId: generateId() },
      before ? 'update' : 'create',
      ...(drafts ? [] : ['publish']),
    )
  }

  private needDrafts(item: Item): void {
    if (!this.environment.itemTypes.get(item.typeId)!.attributes.draft_mode_active)
      throw new ApiError(422, 'NO_DRAFT_MODE')
  }

  private selected(
    item: Item,
    { content_in_locales: locales, non_localized_content: shared }: Selection,
  ): Values {
    if (
      !locales.every((locale) =>
        localesOf(this.environment, { ...item, values: item.current.values }).includes(locale),
      )
    )
      throw invalidField('content_in_locales', 'INVALID_LOCALES')
    if (!item.published && !shared)
      throw invalidField('non_localized_content', 'VALIDATION_REQUIRED')
    return this.byLocale(
      item,
      (locale) => (locales.includes(locale) ? item.current.values : item.published?.values),
      shared ? item.current.values : item.published!.values,
    )
  }

  /** Values put together from one source for each locale, and one for the fields that are not localized. */
  private byLocale(
    item: Item,
    source: (locale: string) => Values | undefined,
    shared: Values,
  ): Values {
    return Object.fromEntries(
      this.environment
        .fieldsOf(item.typeId)
        .map(({ id, attributes }) => [
          id,
          attributes.localized
            ? Object.fromEntries(
                this.environment.locales.flatMap((locale) =>
                  Object.entries(source(locale)?.[id] ?? {}).filter(([key]) => key === locale),
                ),
              )
            : shared[id],
        ]),
    )
  }

  private dropLinks(id: string, targetId: string): void {
    const item = this.environment.items.get(id)!
    const without = (version: Version): Version => ({
      ...version,
      values: withoutLinksTo(this.environment, { ...item, values: version.values }, targetId),
    })
    this.commit(
      item,
      {
        ...item,
        current: without(item.current),
        published: item.published && without(item.published),
        versionId: generateId(),
      },
      'update',
    )
  }
}
