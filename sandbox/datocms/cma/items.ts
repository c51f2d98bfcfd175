import { ApiError, invalidField, orNotFound } from '../errors'
import { publish, requireDraftMode, unpublish } from '../records/publishing'
import { readValues } from '../records/read-values'
import { Records } from '../records/records'
import { linksTo } from '../records/references'
import { itemEntity } from '../records/serialize'
import { validationProblems } from '../records/validate'
import { timestamp } from '../time'
import { relatedId } from '../types'
import type { Item, Selection } from '../types'
import type { Call, Routes } from './call'
import { listItems, readFormat } from './list-items'

function recordsOf({ project, environment }: Call): Records {
  return new Records(project, environment)
}

function reply({ environment }: Call, item: Item): object {
  return { data: itemEntity(environment, item) }
}

/** The record that the path names, if the caller may do this to it. */
function findItem(call: Call, action: string): Item {
  const item = orNotFound(call.environment.items.get(call.id))
  call.caller.requireRecordAccess(action, item.typeId)
  return item
}

function showItem(call: Call): object {
  const item = findItem(call, 'read')
  const format = readFormat(call)
  if (format.published && !item.published) throw new ApiError(404, 'NOT_FOUND')
  return { data: itemEntity(call.environment, item, format) }
}

/** The records that link to this one, in the version that was asked for, or in either. */
function listReferences(call: Call): object {
  const { environment, caller, query } = call
  const item = findItem(call, 'read')
  const versions = (['current', 'published'] as const).filter((version) =>
    String(query.version ?? 'published-or-current').includes(version),
  )
  const links = versions.flatMap((version) => linksTo(environment, item, version))
  const sources = [...new Set(links.map(({ sourceId }) => sourceId))]
    .map((id) => recordsOf(call).get(id))
    .filter((source) => caller.may('read', source.typeId))
  return { data: sources.map((source) => itemEntity(environment, source, readFormat(call))) }
}

/** Refuses as a save would if the model kept no invalid drafts, and stores nothing. */
function validateItem(call: Call): null {
  const { environment, data } = call
  const item = findItem(call, 'update')
  const values = readValues(environment, item.typeId, data.attributes, item.current.values)
  const problems = validationProblems(environment, { ...item, values })
  if (problems.length) throw new ApiError(422, ...problems)
  return null
}

/** A new record may bring its dates from another system. */
function givenTime({ data }: Call, key: 'created_at' | 'first_published_at'): string | undefined {
  const given = data.meta?.[key]
  if (given == null) return undefined
  const time = Date.parse(String(given))
  if (Number.isNaN(time)) throw invalidField(key, 'INVALID_FORMAT')
  return timestamp(time)
}

function createItem(call: Call): object {
  const { environment, caller, data } = call
  const type = environment.itemTypes.get(relatedId(data, 'item_type') ?? '')
  if (!type) throw invalidField('item_type', 'VALIDATION_REQUIRED')
  caller.requireRecordAccess('create', type.id)
  const created = recordsOf(call).create(type, data.id, data.attributes, {
    createdAt: givenTime(call, 'created_at'),
    firstPublishedAt: givenTime(call, 'first_published_at'),
  })
  return reply(call, created)
}

function updateItem(call: Call): object {
  const item = findItem(call, 'update')
  const { attributes, meta } = call.data
  const updated = recordsOf(call).update(item, attributes, meta?.current_version)
  return reply(call, updated)
}

function destroyItem(call: Call): object {
  const item = findItem(call, 'delete')
  recordsOf(call).destroy(item)
  return reply(call, item)
}

function publishItem(call: Call): object {
  const item = findItem(call, 'publish')
  const hasBody = Boolean(call.data.type)
  const published = publish(recordsOf(call), item, {
    selection: hasBody ? (call.data.attributes as object as Selection) : null,
    recursive: call.query.recursive === 'true',
  })
  return reply(call, published)
}

function localesToUnpublish({ data }: Call): string[] | null {
  return (data.attributes.content_in_locales as string[] | undefined) ?? null
}

function unpublishItem(call: Call): object {
  const item = findItem(call, 'publish')
  const unpublished = unpublish(recordsOf(call), item, {
    locales: localesToUnpublish(call),
    recursive: call.query.recursive === 'true',
  })
  return reply(call, unpublished)
}

function readFutureTime({ data }: Call, attribute: string): string {
  const time = Date.parse(String(data.attributes[attribute]))
  if (Number.isNaN(time) || time <= Date.now()) {
    throw invalidField(attribute, 'VALIDATION_IN_THE_FUTURE')
  }
  return timestamp(time)
}

function schedule(call: Call, item: Item, plan: Pick<Item, 'publishAt' | 'unpublishAt'>): object {
  requireDraftMode(call.environment, item)
  recordsOf(call).commit(item, { ...item, ...plan }, ['update'])
  const relationships = { item: { data: { type: 'item', id: item.id } } }
  return { data: { ...call.data, id: item.id, relationships } }
}

function schedulePublication(call: Call): object {
  const item = findItem(call, 'publish')
  const time = readFutureTime(call, 'publication_scheduled_at')
  const selection = (call.data.attributes.selective_publication as Selection | undefined) ?? null
  return schedule(call, item, { publishAt: { time, selection } })
}

function scheduleUnpublishing(call: Call): object {
  const item = findItem(call, 'publish')
  const time = readFutureTime(call, 'unpublishing_scheduled_at')
  return schedule(call, item, { unpublishAt: { time, locales: localesToUnpublish(call) } })
}

function cancelPlan(call: Call, plan: 'publishAt' | 'unpublishAt'): object {
  const item = findItem(call, 'publish')
  if (!item[plan]) throw new ApiError(404, 'NOT_FOUND')
  const updated = recordsOf(call).commit(item, { ...item, [plan]: undefined }, ['update'])
  return reply(call, updated)
}

export const itemRoutes: Routes = {
  'GET /items': listItems,
  'GET /items/:id': showItem,
  'GET /items/:id/references': listReferences,
  'POST /items/:id/validate': validateItem,
  'POST /items': createItem,
  'PUT /items/:id': updateItem,
  'DELETE /items/:id': destroyItem,
  'PUT /items/:id/publish': publishItem,
  'PUT /items/:id/unpublish': unpublishItem,
  'POST /items/:id/scheduled-publication': schedulePublication,
  'POST /items/:id/scheduled-unpublishing': scheduleUnpublishing,
  'DELETE /items/:id/scheduled-publication': (call) => cancelPlan(call, 'publishAt'),
  'DELETE /items/:id/scheduled-unpublishing': (call) => cancelPlan(call, 'unpublishAt'),
}
