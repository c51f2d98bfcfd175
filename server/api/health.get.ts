import { defineEventHandler } from 'h3'
import { breakers } from '../lib/services/breaker'
import { jobQueue } from '../lib/jobs'

/** Always 200: a site whose services are down still serves its last good copies, and must not be restarted for it. */
export default defineEventHandler(async () => {
  const services = { shopify: breakers.shopify.state, datocms: breakers.datocms.state }
  const queue = await jobQueue()
    .counts()
    .catch(() => null)
  return {
    status:
      queue && !queue.failed && Object.values(services).every((state) => state === 'up')
        ? 'ok'
        : 'degraded',
    services,
    queue,
  }
})
