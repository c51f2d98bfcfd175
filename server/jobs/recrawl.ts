import { defineSyncJob } from '../lib/sync/define-sync-job'
import { recrawlSite } from '../lib/sync/content'

/** Has Site Search index the site again. */
export default defineSyncJob({ name: 'recrawl', lane: 'content', run: recrawlSite })
