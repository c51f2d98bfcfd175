import { defineSyncJob } from '../lib/sync/define-sync-job'
import { keepSettingsPublished } from '../lib/sync/content'

/** Cancels a scheduled unpublishing of the site's settings. */
export default defineSyncJob({ name: 'keep-settings', lane: 'content', run: keepSettingsPublished })
