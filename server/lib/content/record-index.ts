import type { FragmentOf } from 'gql.tada'
import type { RoutedModel } from '#vetrina/cms/models/route'
import { ContentIndex } from './content-index'
import type { ScheduleFields } from './fragments'
import { enumLocale } from './locales'
import type { AddressFields } from './record-address'

/* For each model that has a route, an index of its records by id and by slug. */

export type RecordRow = AddressFields & FragmentOf<typeof ScheduleFields>

const indexes = new Map<string, ContentIndex<RecordRow, RecordRow>>()

export function recordIdKey(id: string): string {
  return `id:${id}`
}

/** Without a locale, for a slug that all locales share. */
export function recordSlugKey(slug: string | null, locale?: string | null): string {
  return `slug:${enumLocale(locale ?? '')}:${slug}`
}

function entriesOf(row: RecordRow): [string, RecordRow][] {
  const slugKeys = Array.isArray(row.address_slug)
    ? row.address_slug.map(({ locale, value }) => recordSlugKey(value, locale))
    : [recordSlugKey(row.address_slug)]
  return [recordIdKey(row.id), ...slugKeys].map((key) => [key, row])
}

export function recordIndex(
  { apiKey }: RoutedModel,
  read: () => Promise<RecordRow[]>,
): ContentIndex<RecordRow, RecordRow> {
  const index =
    indexes.get(apiKey) ?? new ContentIndex({ name: `model:${apiKey}`, read, entriesOf })
  indexes.set(apiKey, index)
  return index
}
