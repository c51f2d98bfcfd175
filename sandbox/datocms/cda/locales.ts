import { localeFromEnum } from '../names'
import { isEmpty } from '../records/field-values'

/** The locale that a field is read in, then those to fall back on. */
export interface Locales {
  locale: string
  fallbacks: string[]
}

export interface LocaleArguments {
  locale?: string | null
  fallbackLocales?: string[] | null
}

/** A field's own arguments override what it inherits from the fields above it. */
export function localesFor(inherited: Locales, args: LocaleArguments = {}): Locales {
  return {
    locale: args.locale ? localeFromEnum(args.locale) : inherited.locale,
    fallbacks: args.fallbackLocales?.map(localeFromEnum) ?? inherited.fallbacks,
  }
}

/** The first of the locales that has a value. When none has, it is the one that was asked for. */
export function pickLocale<Value>(
  byLocale: Record<string, Value> | null | undefined,
  locales: Locales,
): { locale: string; value: Value | undefined } {
  const candidates = [locales.locale, ...locales.fallbacks]
  const locale = candidates.find((candidate) => !isEmpty(byLocale?.[candidate])) ?? locales.locale
  return { locale, value: byLocale?.[locale] }
}
