import { withStackOf } from '../failures'
import { log } from '../log'
import { redact } from '../redact'
import { createScope, runInScope } from '../scope'
import { JobRefused } from './queue'
import type { Job, Lane } from './queue'

/** A job's definition, whatever its data. */
export interface RegisteredJob {
  name: string
  lane: Lane
  keepFailedDays?: number
  isEnabled: () => boolean
  run: (data: never) => Promise<void>
}

const registered = new Map<string, RegisteredJob>()

/** The server hands over the layers' jobs at start, so that this room imports none of them. */
export function registerJobs(jobs: readonly RegisteredJob[]): void {
  for (const job of jobs) registered.set(job.name, job)
}

/** The lanes that need a worker. */
export function activeLanes(): Lane[] {
  const enabled = [...registered.values()].filter((job) => job.isEnabled())
  return [...new Set(enabled.map((job) => job.lane))]
}

/** The queue stores the message, so it must hold no secret. */
function toStoredError(error: unknown): Error {
  const message = redact(error instanceof Error ? error.message : String(error))
  const stored = error instanceof JobRefused ? new JobRefused(message) : new Error(message)
  return withStackOf(error, stored)
}

export function runJob({ name, data }: Job): Promise<void> {
  return runInScope(createScope({ isBackground: true }), async () => {
    try {
      const job = registered.get(name)
      if (!job) throw new JobRefused(`This release has no job named "${name}".`)
      await job.run(data as never)
    } catch (error) {
      const err = toStoredError(error)
      log.warn({ err, job: name }, 'A job failed')
      throw err
    }
  })
}
