import { ApiError, found, invalidField, notImplemented } from '../errors'
import { camelCase } from '../ids'
import { RecordQuery, seen } from '../records/query'
import type { Filter } from '../records/query'
import { timestamp } from '../records/read-values'
import { Records } from '../records/records'
import { itemEntity } from '../records/serialize'
import { related } from '../types'
import type { Item, Selection } from '../types'
import type { Call, Routes } from './endpoint'

const invalidParams = (message: string): ApiError =>
  new ApiError(422, { code: 'INVALID_PARAMS', details: { message } })
const records = ({ project, environment }: Call): Records => new Records(project, environment)
const reply = ({ environment }: Call, item: Item): object => ({
  data: itemEntity(environment, item),
})

function itemFor(call: Call, action: string): Item {
  const item = found(call.environment.items.get(call.id))
  call.caller.needRecord(action, item.typeId)
  return item
}

export function pageOf<T>(list: T[], page: unknown, standard: number, most: number): T[] {
  const { offset = 0, limit = standard } = (page ?? {}) as { offset?: string; limit?: string }
  if (!(Number(limit) <= most) || !(Number(offset) >= 0))
    throw invalidParams(`page[limit] may be at most ${most}.`)
  return list.slice(Number(offset), Number(offset) + Number(limit))
}

function list({ environment, caller, query }: Call): object {
  const { type, ids, fields, ...others } = (query.filter ?? {}) as {
    type?: string
    ids?: string
    fields?: Filter
  }
  const unknown = Object.keys(others)[0]
  if (unknown) throw notImplemented(`filter[${unknown}] on records`)
  const types = type?.split(',').map((key) => found(environment.itemType(key)).id)
  if ((type && ids) || ((fields || query.order_by) && types?.length !== 1))
    throw invalidParams(
      'filter[fields] and order_by need exactly one filter[type], and filter[ids] takes none.',
    )
  const options = { nested: query.nested === 'true', published: query.version === 'published' }
  const items =
    ids?.split(',').flatMap((id) => environment.items.get(id) ?? []) ??
    types?.flatMap((id) => environment.itemsOf(id)) ??
    environment.items.all()
  const visible = items
    .filter((item) => caller.may('read', item.typeId))
    .flatMap((item) =>
      options.published
        ? item.published
          ? seen(item, item.published)
          : []
        : seen(item, item.current),
    )
  const filter = Object.fromEntries(
    Object.entries(fields ?? {}).map(([key, conditions]) => [camelCase(key), conditions]),
  )
  const orderBy = String(query.order_by ?? '_updated_at_DESC')
    .split(',')
    .map((entry) => entry.replace(/^.*(?=_(?:ASC|DESC)$)/, camelCase))
  try {
    const matching = new RecordQuery(
      environment,
      types?.[0] ?? '',
      String(query.locale ?? environment.locales[0]),
    ).run(visible, filter, orderBy)
    return {
      data: pageOf(matching, query.page, 30, options.nested ? 30 : 500).map(({ item }) =>
        itemEntity(environment, item, options),
      ),
      meta: { total_count: matching.length },
    }
  } catch (error) {
    throw error instanceof RangeError ? invalidParams(error.message) : error
  }
}

function schedule(call: Call, attribute: string, plan: (time: string) => Partial<Item>): object {
  const item = itemFor(call, 'publish')
  const time = Date.parse(String(call.data.attributes[attribute]))
  if (!(time > Date.now())) throw invalidField(attribute, 'VALIDATION_IN_THE_FUTURE')
  if (!call.environment.itemTypes.get(item.typeId)!.attributes.draft_mode_active)
    throw new ApiError(422, 'NO_DRAFT_MODE')
  records(call).commit(item, { ...item, ...plan(timestamp(time)) }, 'update')
  return {
    data: {
      ...call.data,
      id: item.id,
      relationships: { item: { data: { type: 'item', id: item.id } } },
    },
  }
}

function unschedule(call: Call, plan: 'publishAt' | 'unpublishAt'): object {
  const item = itemFor(call, 'publish')
  found(item[plan])
  return reply(call, records(call).commit(item, { ...item, [plan]: undefined }, 'update'))
}

export const itemRoutes: Routes = {
  'GET /items': list,
  'GET /items/:id': (call) => {
    const item = itemFor(call, 'read')
    const published = call.query.version === 'published'
    if (published) found(item.published ?? undefined)
    return {
      data: itemEntity(call.environment, item, { nested: call.query.nested === 'true', published }),
    }
  },
  'POST /items': (call) => {
    const type = call.environment.itemTypes.get(related(call.data, 'item_type') ?? '')
    if (!type) throw invalidField('item_type', 'VALIDATION_REQUIRED')
    call.caller.needRecord('create', type.id)
    return reply(call, records(call).create(type, call.data.id, call.data.attributes))
  },
  'PUT /items/:id': (call) =>
    reply(
      call,
      records(call).update(
        itemFor(call, 'update'),
        call.data.attributes,
        call.data.meta?.current_version,
      ),
    ),
  'DELETE /items/:id': (call) => {
    const item = itemFor(call, 'delete')
    records(call).destroy(item)
    return reply(call, item)
  },
  'PUT /items/:id/publish': (call) =>
    reply(
      call,
      records(call).publish(
        itemFor(call, 'publish'),
        call.data.type ? (call.data.attributes as object as Selection) : null,
        call.query.recursive === 'true',
      ),
    ),
  'PUT /items/:id/unpublish': (call) =>
    reply(
      call,
      records(call).unpublish(
        itemFor(call, 'publish'),
        (call.data.attributes.content_in_locales as string[]) ?? null,
        call.query.recursive === 'true',
      ),
    ),
  'POST /items/:id/scheduled-publication': (call) =>
    schedule(call, 'publication_scheduled_at', (time) => ({
      publishAt: {
        time,
        selection: (call.data.attributes.selective_publication as Selection) ?? null,
      },
    })),
  'POST /items/:id/scheduled-unpublishing': (call) =>
    schedule(call, 'unpublishing_scheduled_at', (time) => ({
      unpublishAt: { time, locales: (call.data.attributes.content_in_locales as string[]) ?? null },
    })),
  'DELETE /items/:id/scheduled-publication': (call) => unschedule(call, 'publishAt'),
  'DELETE /items/:id/scheduled-unpublishing': (call) => unschedule(call, 'unpublishAt'),
}
