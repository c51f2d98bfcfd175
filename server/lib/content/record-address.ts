import { pathWithSlug } from '#vetrina/cms/models/route'
import type { ModelRoute } from '#vetrina/cms/models/types'
import { withoutMarkers } from '#vetrina/shared/markers'
import type { Market } from '#vetrina/shared/markets'
import { localesOf, valueIn } from './locales'
import type { InAllLocales } from './locales'

/** A field that may be localized or not. */
type MaybeLocalized<Value> = InAllLocales<Value> | Value

/** What `recordsQuery` selects of every record. */
export interface AddressFields {
  id: string
  _updatedAt: string
  address_slug: MaybeLocalized<string>
  address_title: MaybeLocalized<string>
  address_seo?: MaybeLocalized<{ noIndex: boolean | null }>
}

/** Where a record is in one market, and in the others. */
export interface RecordAddress {
  id: string
  title: string
  /** Percent-encoded, without the market's prefix. */
  path: string
  updatedAt: string
  noindex: boolean
  /** False when the market shows it in a fallback locale. */
  translated: boolean
  /** By market id, its path in each market whose own locale it has. */
  paths: Record<string, string>
  /** The same without the markets where it is `noindex`, whose pages name no alternates back. */
  alternates: Record<string, string>
}

function read<Value>(
  field: MaybeLocalized<Value> | undefined,
  locales: string[],
): Value | undefined {
  return Array.isArray(field) ? valueIn(field, locales) : (field ?? undefined)
}

/** A record has the locales of its slug or, where all share one slug, those of its title. */
function slugIn(record: AddressFields, locales: string[]): string | undefined {
  const sharesSlug = !Array.isArray(record.address_slug)
  const hasLocalizedTitle = Array.isArray(record.address_title)
  if (sharesSlug && hasLocalizedTitle && !read(record.address_title, locales)) return
  return withoutMarkers(read(record.address_slug, locales))
}

function isNoindex(record: AddressFields, market: Market): boolean {
  return !!read(record.address_seo, [market.locale])?.noIndex
}

/** Undefined when the record has no locale that this market reads. */
export function toAddress(
  record: AddressFields,
  route: ModelRoute,
  market: Market,
  allMarkets: readonly Market[],
): RecordAddress | undefined {
  const slug = slugIn(record, localesOf(market))
  if (!slug) return

  const paths: Record<string, string> = {}
  const alternates: Record<string, string> = {}
  for (const other of allMarkets) {
    const ownSlug = slugIn(record, [other.locale])
    if (!ownSlug) continue
    const path = pathWithSlug(route, ownSlug)
    paths[other.id] = path
    if (!isNoindex(record, other)) alternates[other.id] = path
  }

  return {
    id: record.id,
    title: read(record.address_title, localesOf(market)) ?? '',
    path: pathWithSlug(route, slug),
    updatedAt: record._updatedAt,
    noindex: isNoindex(record, market),
    translated: !!slugIn(record, [market.locale]),
    paths,
    alternates,
  }
}
