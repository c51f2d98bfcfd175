import type { ApiTypes } from '@datocms/cma-client'
import { management } from '../content/management'
import { optional } from '../failures'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { settings } from '../settings'
import { describeInvalidDraft } from './invalid-drafts'

/** The records that have this slug in any locale, valid or not. */
async function draftsWithSlug(
  model: string,
  slugField: string,
  slug: string,
): Promise<ApiTypes.Item[]> {
  const { locales } = await management().site.find()
  const filter = { type: model, fields: { [slugField]: { eq: slug } } }
  const foundByLocale = await Promise.all(
    locales.map((locale) => management().items.list({ filter, locale, version: 'current' })),
  )
  return foundByLocale.flat()
}

function isInvalid({ meta }: ApiTypes.Item): boolean {
  return meta.is_current_version_valid === false
}

/** Names the first invalid draft among these records and their ancestors, which hides them too. */
async function explainInvalid(records: ApiTypes.Item[]): Promise<string | undefined> {
  const invalid = records.find(isInvalid)
  if (invalid) {
    const notice = await describeInvalidDraft(invalid.id)
    return notice.text
  }
  const parentIds = records.flatMap(({ parent_id: id }) => (typeof id === 'string' ? id : []))
  if (!parentIds.length) return
  const filter = { ids: parentIds.join() }
  return explainInvalid(await management().items.list({ filter, version: 'current' }))
}

function isScheduled({ meta }: ApiTypes.Item): boolean {
  return !!(meta.publication_scheduled_at || meta.unpublishing_scheduled_at)
}

/** The Management API gives a localized field as an object, by locale. */
function lacksLocale(value: unknown, locale: string): boolean {
  return typeof value === 'object' && value !== null && !Reflect.get(value, locale)
}

/**
 * Tells an editor why no record is at this slug; a visitor gets nothing. The Delivery API hides an
 * invalid draft, so only the Management API knows.
 */
export async function explainMissingDraft(
  model: string,
  slug: string,
  { slugField = 'slug', titleField = 'title' } = {},
): Promise<string | undefined> {
  const { draft, market } = currentScope()
  if (!draft) return
  if (!settings().NUXT_DATOCMS_CMA_TOKEN) return t('preview.missing')

  const records = await optional(
    'the reason for a missing draft',
    () => draftsWithSlug(model, slugField, slug),
    [],
  )
  const invalid = await optional('the invalid fields', () => explainInvalid(records), undefined)
  if (invalid) return invalid
  if (records.some(isInvalid)) return t('preview.invalid')
  if (draft.timeTravels && records.some(isScheduled)) return t('preview.offSchedule')

  const namingValues = records.flatMap((record) => [record[slugField], record[titleField]])
  const isUntranslated = namingValues.some((value) => lacksLocale(value, market.locale))
  return t(isUntranslated ? 'preview.untranslated' : 'preview.missing')
}
