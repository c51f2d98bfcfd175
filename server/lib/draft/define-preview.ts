import { localesOf } from '../content/locales'
import { currentScope } from '../scope'

/** A record as the editor's form holds it, with the Management API's field keys. */
export interface PreviewedRecord {
  id: string
  attributes: Record<string, unknown>
}

/** Gives the path that shows a record in the scope's market, or nothing if none does. */
export type Preview = (record: PreviewedRecord) => Promise<string | undefined> | string | undefined

/** For the `preview.ts` of a model that has no route, but shows on some page. */
export function definePreview(preview: Preview): Preview {
  return preview
}

/** A slug from the form: in the market's locales if it has one there, or else in any. */
export function slugInForm(value: unknown): string | undefined {
  if (typeof value === 'string') return value
  const byLocale = (value ?? {}) as Record<string, string | null>
  const preferred = localesOf(currentScope().market).map((locale) => byLocale[locale])
  return [...preferred, ...Object.values(byLocale)].find(Boolean) ?? undefined
}
