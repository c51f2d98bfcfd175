import { management } from '../content/management'
import { optional } from '../failures'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { settings } from '../settings'

/** The Delivery API hides an invalid draft, so only the Management API can tell an editor why a page is missing. */
export async function explainMissingDraft(
  model: 'page' | 'article',
  slug: string,
): Promise<string | undefined> {
  const { draft, market } = currentScope()
  if (!draft) return
  if (!settings().NUXT_DATOCMS_CMA_TOKEN) return t('preview.missing')
  const records = await optional(
    'the reason for a missing draft',
    async () => {
      const { locales } = await management().site.find()
      return (
        await Promise.all(
          locales.map((locale) =>
            management().items.list({
              filter: { type: model, fields: { slug: { eq: slug } } },
              locale,
              version: 'current',
            }),
          ),
        )
      ).flat()
    },
    [],
  )
  if (records.some(({ meta }) => meta.is_current_version_valid === false))
    return t('preview.invalid')
  if (
    records.some(
      ({ meta }) =>
        draft.timeTravels && (meta.publication_scheduled_at || meta.unpublishing_scheduled_at),
    )
  )
    return t('preview.offSchedule')
  return t(
    records.some((record) => !(record.slug as Record<string, string>)[market.locale])
      ? 'preview.untranslated'
      : 'preview.missing',
  )
}
