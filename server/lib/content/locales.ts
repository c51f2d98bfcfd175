import { withoutMarkers } from '#vetrina/shared/markers'
import type { Market } from '#vetrina/shared/markets'

/**
 * A localized field in all its locales. A required field is read this way: its type is non-null,
 * so asking for one locale would fail the whole query when a single record lacks it.
 */
export type InAllLocales<Value = string> = { locale: string | null; value: Value | null }[] | null

export interface Slugged {
  _allSlugLocales: InAllLocales
}

/** A locale as GraphQL spells it: `pt_BR` for `pt-BR`. */
export function enumLocale(locale: string): string {
  return locale.replaceAll('-', '_')
}

/** The locales that a market reads, its own first. */
export function localesOf({ locale, fallbackLocales }: Market): string[] {
  return [locale, ...fallbackLocales]
}

/** The value in the first of these locales that has one. */
export function valueIn<Value>(
  entries: InAllLocales<Value>,
  locales: readonly string[],
): Value | undefined {
  for (const locale of locales) {
    const value = entries?.find((entry) => entry.locale === enumLocale(locale))?.value
    if (value) return value
  }
}

export function slugIn(record: Slugged, locales: readonly string[]): string | undefined {
  return withoutMarkers(valueIn(record._allSlugLocales, locales))
}
