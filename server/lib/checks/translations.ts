import type { ModelDefinition } from '#vetrina/cms/models/types'
import type { Fault, StoredItem } from './types'
import { nodesIn, recordPlace } from './walk'

/** Other types hold settings, which may well be set in one locale only. */
const TEXT_TYPES = ['string', 'text', 'slug', 'structured_text', 'rich_text']

function isFilled(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0
  if (!value || typeof value !== 'object') return !!value
  return nodesIn(value).some(({ node }) => node.item || Reflect.get(node, 'value'))
}

/** One fault for a locale that a record lacks whole, or else one for each field left empty. */
export function missingTranslations(
  record: StoredItem,
  model: ModelDefinition,
  locales: readonly string[],
): Fault[] {
  const texts = Object.entries(model.fields)
    .filter(([, { localized, type }]) => localized && TEXT_TYPES.includes(type))
    .map(([key, { label }]) => {
      const values = Object.entries(record.attributes[key] ?? {})
      const filledIn = values.filter(([, value]) => isFilled(value)).map(([locale]) => locale)
      return { key, label, filledIn }
    })
    .filter(({ filledIn }) => filledIn.length > 0)

  return locales.flatMap((locale) => {
    const missing = texts.filter(({ filledIn }) => !filledIn.includes(locale))
    const lacksLocale = missing.length === texts.length
    const listed = lacksLocale ? missing.slice(0, 1) : missing
    return listed.map(({ key, label }): Fault => {
      const place = recordPlace(record, model, `${key}.${locale}`)
      if (!lacksLocale) place.trail.push(label)
      return { kind: 'translation', place, detail: locale }
    })
  })
}
