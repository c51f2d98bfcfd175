import { defineEventHandler } from 'h3'
import { jobQueue } from '../lib/jobs'
import { serviceStates } from '../lib/services/registry'

/**
 * Always 200: a site whose services are down still serves its last good copies, and must not be
 * restarted for it.
 */
export default defineEventHandler(async () => {
  const services = serviceStates()
  const queue = await jobQueue()
    .counts()
    .catch(() => null)
  const areServicesUp = Object.values(services).every((state) => state === 'up')
  const isQueueSound = queue?.failed === 0
  return { status: areServicesUp && isQueueSound ? 'ok' : 'degraded', services, queue }
})
