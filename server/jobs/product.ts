import { defineSyncJob } from '../lib/sync/define-sync-job'
import { applyProductEvent } from '../lib/sync/product-event'

/** Brings one product's change into the mirror. */
export default defineSyncJob({ name: 'product', lane: 'products', run: applyProductEvent })
