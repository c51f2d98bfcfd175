import { defineSyncJob } from '../lib/sync/define-sync-job'
import { redirectMovedPaths } from '../lib/sync/moved-paths'

/** Writes a redirect for each published path that has moved. */
export default defineSyncJob({ name: 'paths', lane: 'content', run: redirectMovedPaths })
