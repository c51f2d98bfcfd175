import { defineSyncJob } from '../lib/sync/define-sync-job'
import { applyProductEvent } from '../lib/sync/product-event'
import type { ProductEvent } from '../lib/sync/product-event'
import { scheduleRecheck } from './product-again'

/** Brings one product's change into the mirror. */
export default defineSyncJob({
  name: 'product',
  lane: 'products',
  async run(event: ProductEvent) {
    const recheck = await applyProductEvent(event)
    await scheduleRecheck(recheck)
  },
})
