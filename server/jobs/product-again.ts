import type { DefinedJob } from '../lib/jobs/define-job'
import { defineSyncJob } from '../lib/sync/define-sync-job'
import { recheckProduct } from '../lib/sync/product-event'
import type { Recheck } from '../lib/sync/product-event'
import { RECHECK_DELAYS_MS } from '../lib/sync/visibility'

/** Asks again whether the Storefront API shows a product, since it may lag behind a webhook. */
const productAgainJob: DefinedJob<Recheck> = defineSyncJob({
  name: 'product-again',
  lane: 'products',
  async run(recheck: Recheck) {
    const next = await recheckProduct(recheck)
    await scheduleRecheck(next)
  },
})

export async function scheduleRecheck(recheck: Recheck | undefined): Promise<void> {
  const delayMs = recheck && RECHECK_DELAYS_MS[recheck.round]
  if (recheck && delayMs) await productAgainJob.enqueue(recheck, { delayMs })
}

export default productAgainJob
