import { defineSyncJob } from '../lib/sync/define-sync-job'
import { redirectMovedPaths } from '../lib/sync/moved-paths'

/** The delayed repeat of `paths`. It has its own name so that the two are batched apart. */
export default defineSyncJob({ name: 'paths-again', lane: 'content', run: redirectMovedPaths })
