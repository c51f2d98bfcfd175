import { jobQueue } from '../jobs'
import type { Job, JobOptions } from '../jobs/queue'
import { log } from '../log'
import { Refusal } from '../http/body'
import { settings } from '../settings'

export const MAX_WEBHOOK_BYTES = 2 * 1024 * 1024

/** Every job writes to DatoCMS, so a site without that token has none. */
export async function enqueue(job: Job, options?: JobOptions): Promise<void> {
  if (settings().NUXT_DATOCMS_CMA_TOKEN) await jobQueue().add(job, options)
}

/** Acknowledges only what has been done or stored. Otherwise the sender tries again. */
export async function accepting(...work: Promise<void>[]): Promise<{ handled: true }> {
  const results = await Promise.allSettled(work)
  const failure = results.find((result) => result.status === 'rejected')
  if (!failure) return { handled: true }
  log.error({ err: failure.reason }, 'A webhook could not be taken')
  throw new Refusal(503, 'UNAVAILABLE', 'The webhook could not be taken. Send it again.')
}
