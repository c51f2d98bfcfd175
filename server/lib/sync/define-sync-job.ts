import { describeFailure, isRefusal } from '../content/management'
import { withStackOf } from '../failures'
import { defineJob } from '../jobs/define-job'
import type { DefinedJob, JobDefinition } from '../jobs/define-job'
import { JobRefused } from '../jobs/queue'
import { settings } from '../settings'

/** The Management API client's own message may quote the whole request, token included. */
function toJobError(error: unknown): Error {
  const reason = describeFailure(error)
  const isRefused = error instanceof JobRefused || isRefusal(error)
  return isRefused ? new JobRefused(reason) : new Error(reason)
}

/** A job that writes to DatoCMS. A site without the token for that has none of them. */
export function defineSyncJob<Data = null>(definition: JobDefinition<Data>): DefinedJob<Data> {
  return defineJob({
    ...definition,
    isEnabled: () => Boolean(settings().NUXT_DATOCMS_CMA_TOKEN),
    async run(data) {
      try {
        await definition.run(data)
      } catch (error) {
        throw withStackOf(error, toJobError(error))
      }
    },
  })
}
