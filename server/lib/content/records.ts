import type { FragmentOf, TadaDocumentNode } from 'gql.tada'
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
import type { ScheduleFields } from './fragments'
import { enumLocale, localesOf, valueIn } from './locales'
import type { InAllLocales, Slugged } from './locales'
import { routedModel } from './models'
import { toAddress } from './record-address'
import type { AddressFields, RecordAddress } from './record-address'
import { countQuery, recordsQuery } from './record-queries'
import { isOnSchedule } from './visibility'

/* Reads the records of any model that has a route. */

export type RecordRow = AddressFields & FragmentOf<typeof ScheduleFields>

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

export async function recordAddresses(
  model: RoutedModel,
  filter: object = {},
  { fresh = false } = {},
): Promise<RecordAddress[]> {
  const query = writtenOnce<{ records: RecordRow[] }>('addresses', model, () => recordsQuery(model))

  async function readPage(window: PageWindow): Promise<RecordRow[]> {
    const { records } = await content(query, { filter, orderBy: ['id_ASC'], ...window }, { fresh })
    return records
  }

  const rows = (await allOf(readPage).catch(unlessModelMissing)) ?? []
  return rows.flatMap((row) => addressOf(model, row) ?? [])
}

/** The record that has this slug in the market's locale, or else in one that it falls back on. */
export async function recordAt(
  model: RoutedModel,
  slug: string,
): Promise<RecordAddress | undefined> {
  const { market } = currentScope()
  const slugField = slugFieldOf(model)
  const filter = { [camelCase(slugField)]: { eq: slug } }
  const query = writtenOnce<{ records: RecordRow[] }>('addresses', model, () => recordsQuery(model))

  // A filter tests one locale.
  async function rowsIn(locale: string): Promise<RecordRow[]> {
    const variables = { filter, orderBy: ['id_ASC'], first: 1 }
    const { records } = await inMarket({ ...market, locale }, () => content(query, variables))
    return records
  }

  const locales = model.fields[slugField]?.localized ? localesOf(market) : [market.locale]
  const rows = (await Promise.all(locales.map(rowsIn)).catch(unlessModelMissing)) ?? []
  const [row] = rows.flat()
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
