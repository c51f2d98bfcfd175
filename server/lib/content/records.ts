import type { TadaDocumentNode } from 'gql.tada'
import type { DocumentNode } from 'graphql'
import { markets } from '#vetrina-config'
import { camelCase } from '#vetrina/cms/models/names'
import { pathWithSlug, slugFieldOf } from '#vetrina/cms/models/route'
import type { RoutedModel } from '#vetrina/cms/models/route'
import { withoutMarkers } from '#vetrina/shared/markers'
import type { ModelKey } from '#vetrina/shared/extensions'
import { log } from '../log'
import { currentScope, inMarket } from '../scope'
import { allOf, content, ModelMissing } from './client'
import type { PageWindow } from './client'
import { isKeepingContent } from './keeping'
import { enumLocale, localesOf, valueIn } from './locales'
import type { InAllLocales, Slugged } from './locales'
import { routedModel } from './models'
import { toAddress } from './record-address'
import type { RecordAddress } from './record-address'
import { recordIdKey, recordIndex, recordSlugKey } from './record-index'
import type { RecordRow } from './record-index'
import { countQuery, recordsQuery } from './record-queries'
import { isOnSchedule } from './visibility'

/* Reads the records of any model that has a route. */

const writtenQueries = new Map<string, WeakMap<object, DocumentNode>>()

/** A document is printed and composed once, by its identity, so each is also written only once. */
export function writtenOnce<Result>(
  name: string,
  source: object,
  write: () => DocumentNode,
): TadaDocumentNode<Result, object> {
  const bySource = writtenQueries.get(name) ?? new WeakMap<object, DocumentNode>()
  const document = bySource.get(source) ?? write()
  bySource.set(source, document)
  writtenQueries.set(name, bySource)
  return document as TadaDocumentNode<Result, object>
}

/** For `.catch`. Code may be deployed before `vetrina setup`; its model then has no records. */
export function unlessModelMissing(error: unknown): undefined {
  if (!(error instanceof ModelMissing)) throw error
  currentScope().outcome.degraded = true
  log.warn({ reason: error.message }, 'The DatoCMS project lacks a model. Run `vetrina setup`')
}

/** Undefined when the record is not on the site in the scope's market, or at its date. */
export function addressOf(model: RoutedModel, row: RecordRow): RecordAddress | undefined {
  if (!isOnSchedule(row)) return
  return toAddress(row, model.route, currentScope().market, markets)
}

function addressQuery(model: RoutedModel): TadaDocumentNode<{ records: RecordRow[] }, object> {
  return writtenOnce('addresses', model, () => recordsQuery(model))
}

function readRows(model: RoutedModel, filter: object, fresh = false): Promise<RecordRow[]> {
  async function readPage(window: PageWindow): Promise<RecordRow[]> {
    const variables = { filter, orderBy: ['id_ASC'], ...window }
    const { records } = await content(addressQuery(model), variables, { fresh })
    return records
  }
  return allOf(readPage)
}

/** Every record of the model. Addresses are read in all locales, so all markets share the calls. */
export async function allRecordRows(model: RoutedModel, fresh = false): Promise<RecordRow[]> {
  const reading = inMarket(markets[0] ?? currentScope().market, () => readRows(model, {}, fresh))
  return (await reading.catch(unlessModelMissing)) ?? []
}

async function indexedRows(
  model: RoutedModel,
  keys: string[],
  { mustKnow = false } = {},
): Promise<RecordRow[]> {
  const find = await recordIndex(model, () => readRows(model, {})).open({ mustKnow })
  return keys.flatMap((key) => find(key))
}

export async function recordAddresses(
  model: RoutedModel,
  filter: object = {},
): Promise<RecordAddress[]> {
  const rows = (await readRows(model, filter).catch(unlessModelMissing)) ?? []
  return rows.flatMap((row) => addressOf(model, row) ?? [])
}

export async function recordsWithIds(model: RoutedModel, ids: string[]): Promise<RecordAddress[]> {
  if (!isKeepingContent()) return recordAddresses(model, { id: { in: ids } })
  const rows = (await indexedRows(model, ids.map(recordIdKey)).catch(unlessModelMissing)) ?? []
  return rows.flatMap((row) => addressOf(model, row) ?? [])
}

async function rowsWithSlug(model: RoutedModel, slug: string): Promise<RecordRow[]> {
  const { market } = currentScope()
  const slugField = slugFieldOf(model)
  const isLocalized = model.fields[slugField]?.localized
  const locales = isLocalized ? localesOf(market) : [market.locale]
  if (isKeepingContent()) {
    const keys = locales.map((locale) => recordSlugKey(slug, isLocalized ? locale : undefined))
    return indexedRows(model, keys, { mustKnow: true })
  }

  // A filter tests one locale.
  async function rowsIn(locale: string): Promise<RecordRow[]> {
    const filter = { [camelCase(slugField)]: { eq: slug } }
    const variables = { filter, orderBy: ['id_ASC'], first: 1 }
    const answer = await inMarket({ ...market, locale }, () =>
      content(addressQuery(model), variables),
    )
    return answer.records
  }

  const rowsByLocale = await Promise.all(locales.map(rowsIn))
  return rowsByLocale.flat()
}

/** The record that has this slug in the market's locale, or else in one that it falls back on. */
export async function recordAt(
  model: RoutedModel,
  slug: string,
): Promise<RecordAddress | undefined> {
  const [row] = (await rowsWithSlug(model, slug).catch(unlessModelMissing)) ?? []
  return row && addressOf(model, row)
}

/** Narrows a filter to what is published in the market's own locale, if the model has locales. */
export function inOwnLocale<Filter extends object>(model: RoutedModel, filter: Filter): Filter {
  const { fields, titleField } = model
  const hasLocales = fields[slugFieldOf(model)]?.localized || fields[titleField]?.localized
  if (!hasLocales) return filter
  return { ...filter, _locales: { anyIn: [enumLocale(currentScope().market.locale)] } }
}

export async function countRecords(model: RoutedModel, filter: object): Promise<number> {
  const query = writtenOnce<{ meta: { count: number } }>('count', model, () => countQuery(model))
  const result = await content(query, { filter }).catch(unlessModelMissing)
  return result?.meta.count ?? 0
}

/** Of a field that was read in all its locales, the value that this market shows. */
export function localValue<Value>(entries: InAllLocales<Value>): Value | undefined {
  return valueIn(entries, localesOf(currentScope().market))
}

/** The path of a record whose slug a fragment has selected. Undefined if the market lacks it. */
export function recordPath(
  apiKey: ModelKey,
  record: Slugged | { slug: string | null },
): string | undefined {
  const slug = 'slug' in record ? record.slug : localValue(record._allSlugLocales)
  return slug ? pathWithSlug(routedModel(apiKey).route, withoutMarkers(slug)) : undefined
}
