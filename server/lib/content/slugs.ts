import { markets } from '#vetrina-config'
import { withoutMarkers } from '#vetrina/shared/markers'
import type { Market } from '#vetrina/shared/markets'
import { enumLocale } from './client'

/** A required field is read this way, never in one locale: its type is non-null, so one record without that locale would fail the whole query. */
export type InAllLocales = { locale: string | null; value: string | null }[] | null

export interface Slugged {
  _allSlugLocales: InAllLocales
}

/** The value in the first of these locales that has one. */
export function valueIn(entries: InAllLocales, locales: readonly string[]): string | undefined {
  return (
    locales
      .map((locale) => entries?.find((entry) => entry.locale === enumLocale(locale))?.value)
      .find(Boolean) ?? undefined
  )
}

export function slugIn(
  { _allSlugLocales: slugs }: Slugged,
  locales: readonly string[],
): string | undefined {
  return withoutMarkers(valueIn(slugs, locales))
}

export const localesOf = ({ locale, fallbackLocales }: Market): string[] => [
  locale,
  ...fallbackLocales,
]

export const isTranslated = (record: Slugged, market: Market): boolean =>
  !!slugIn(record, [market.locale])

/** By market id, the record's path in each market whose own locale it has. */
export function alternatesOf(
  record: Slugged,
  pathIn: (market: Market) => string | undefined,
): Record<string, string> {
  return Object.fromEntries(
    markets
      .filter((market) => isTranslated(record, market))
      .map((market) => [market.id, pathIn(market)!]),
  )
}

/** Without the markets in whose locale the record is `noindex`, since their pages name no alternates back. */
export function indexedOnly(
  paths: Record<string, string>,
  record: {
    _allSeoLocales: { locale: string | null; value: { noIndex: boolean | null } | null }[] | null
  },
): Record<string, string> {
  const hidden = markets.filter((market) =>
    record._allSeoLocales?.some(
      ({ locale, value }) => value?.noIndex && locale === enumLocale(market.locale),
    ),
  )
  return Object.fromEntries(
    Object.entries(paths).filter(([id]) => !hidden.some((market) => market.id === id)),
  )
}
