import { invalidParams, notImplemented, orNotFound } from '../errors'
import { camelCase } from '../names'
import type { Filter } from '../records/filters'
import { inVersion, RecordQuery } from '../records/query'
import type { VisibleRecord } from '../records/query'
import { itemEntity } from '../records/serialize'
import type { Item } from '../types'
import { paginate } from './call'
import type { Call } from './call'

interface ListFilter {
  typeIds?: string[]
  ids?: string[]
  /** With its field names in camel case. */
  fields: Filter
}

function readFilter({ environment, query }: Call): ListFilter {
  const given = (query.filter ?? {}) as { type?: string; ids?: string; fields?: Filter }
  const { type, ids, fields, ...others } = given
  const [unknown] = Object.keys(others)
  if (unknown) throw notImplemented(`filter[${unknown}] on records`)

  const typeIds = type?.split(',').map((key) => orNotFound(environment.itemType(key)).id)
  const needsOneType = fields || query.order_by
  if ((type && ids) || (needsOneType && typeIds?.length !== 1)) {
    throw invalidParams(
      'filter[fields] and order_by need exactly one filter[type], and filter[ids] takes none.',
    )
  }

  const fieldFilter: Filter = {}
  for (const [key, conditions] of Object.entries(fields ?? {})) {
    fieldFilter[camelCase(key)] = conditions
  }
  return { typeIds, ids: ids?.split(','), fields: fieldFilter }
}

/** Turns `_updated_at_DESC` into `_updatedAt_DESC`. */
function readOrder({ query }: Call): string[] {
  const keys = String(query.order_by ?? '_updated_at_DESC').split(',')
  return keys.map((key) => key.replace(/^.*(?=_(?:ASC|DESC)$)/, camelCase))
}

function candidates({ environment }: Call, { ids, typeIds }: ListFilter): Item[] {
  if (ids) return ids.flatMap((id) => environment.items.get(id) ?? [])
  if (typeIds) return typeIds.flatMap((typeId) => environment.itemsOf(typeId))
  return environment.items.all()
}

function matchingRecords(call: Call, published: boolean): VisibleRecord[] {
  const { environment, caller, query } = call
  const filter = readFilter(call)

  const visible: VisibleRecord[] = []
  for (const item of candidates(call, filter)) {
    const version = published ? item.published : item.current
    if (version && caller.may('read', item.typeId)) visible.push(inVersion(item, version))
  }

  const locale = String(query.locale ?? environment.mainLocale)
  const recordQuery = new RecordQuery(environment, filter.typeIds?.[0] ?? '', locale)
  try {
    return recordQuery.run(visible, filter.fields, readOrder(call))
  } catch (error) {
    throw error instanceof RangeError ? invalidParams(error.message) : error
  }
}

/** The form in which a request wants its records. */
export function readFormat({ query }: Call): { nested: boolean; published: boolean } {
  return { nested: query.nested === 'true', published: query.version === 'published' }
}

export function listItems(call: Call): object {
  const format = readFormat(call)
  const records = matchingRecords(call, format.published)
  const page = paginate(records, call, { default: 30, max: format.nested ? 30 : 500 })
  return {
    data: page.map(({ item }) => itemEntity(call.environment, item, format)),
    meta: { total_count: records.length },
  }
}
