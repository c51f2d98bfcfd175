import { vercelStegaEncode } from '@vercel/stega'
import type { Environment } from '../environment'
import type { Project } from '../project'
import { seen } from '../records/query'
import type { Seen } from '../records/query'
import { Readings } from '../tags'
import type { Item } from '../types'

/** What a request's headers ask for. */
export interface Mode {
  drafts: boolean
  excludeInvalid: boolean
  stega: boolean
  editingUrl?: string
}

/** The locale that a field is read in, then those to fall back on. */
export interface Locales {
  locale: string
  fallbacks: string[]
}

export interface LocaleArguments {
  locale?: string | null
  fallbackLocales?: string[] | null
}

export function localesFor(
  inherited: Locales,
  { locale, fallbackLocales }: LocaleArguments = {},
): Locales {
  const real = (name: string): string => name.replaceAll('_', '-')
  return {
    locale: locale ? real(locale) : inherited.locale,
    fallbacks: fallbackLocales?.map(real) ?? inherited.fallbacks,
  }
}

export function pickLocale<T>(
  byLocale: Record<string, T> | null | undefined,
  { locale, fallbacks }: Locales,
): { locale: string; value: T | undefined } {
  const isFilled = (value: unknown): boolean =>
    value != null && value !== '' && !(Array.isArray(value) && !value.length)
  const found =
    [locale, ...fallbacks].find((candidate) => isFilled(byLocale?.[candidate])) ?? locale
  return { locale: found, value: byLocale?.[found] }
}

/** One run of a query. */
export class Reader {
  readonly readings = new Readings()

  constructor(
    readonly project: Project,
    readonly environment: Environment,
    readonly mode: Mode,
  ) {}

  /** Undefined when this request may not see the record. */
  see(item: Item | undefined): Seen | undefined {
    const version = this.mode.drafts ? item?.current : item?.published
    return item && version && (version.valid || !this.mode.excludeInvalid)
      ? seen(item, version)
      : undefined
  }

  linked(id: string | null): Seen | undefined {
    const item = this.environment.items.get(id ?? '')
    if (item) this.readings.record(item)
    return this.see(item)
  }

  editingUrl(path: string): string | null {
    const environment =
      this.environment.id === this.project.primaryId ? '' : `/environments/${this.environment.id}`
    return this.mode.editingUrl ? this.mode.editingUrl + environment + path : null
  }

  fieldUrl({ id, typeId }: Item, fieldPath?: string): string | null {
    return this.editingUrl(
      `/editor/item_types/${typeId}/items/${id}/edit${fieldPath ? `#fieldPath=${fieldPath}` : ''}`,
    )
  }

  /** The text, followed by the invisible address of its field when Content Link is on. */
  marked<Text extends string | null | undefined>(text: Text, href: string | null): Text {
    return (
      this.mode.stega && text && href
        ? text + vercelStegaEncode({ origin: 'datocms.com', href })
        : text
    ) as Text
  }
}
