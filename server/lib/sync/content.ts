import { management, modelId, unlessMissing } from '../content/management'
import { log } from '../log'
import { settings } from '../settings'

/** Without its settings the site loses its menus and home page, so they are never unpublished. */
export async function keepSettingsPublished(): Promise<void> {
  const [record] = await management().items.list({
    filter: { type: await modelId('site_setting') },
    version: 'current',
  })
  if (!record?.meta.unpublishing_scheduled_at) return
  await management().scheduledUnpublishing.destroy(record.id).catch(unlessMissing)
  log.warn('A scheduled unpublishing of the site settings was cancelled')
}

export async function recrawlSite(): Promise<void> {
  const id = settings().NUXT_DATOCMS_SEARCH_INDEX_ID
  if (id) await management().searchIndexes.trigger(id)
}
