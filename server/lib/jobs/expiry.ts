import type { JobQueue } from './queue'
import type { RegisteredJob } from './runner'

const DAY_MS = 24 * 60 * 60_000

/** Deletes the failed jobs that have been kept for as long as their definition allows. */
export async function removeExpiredJobs(
  queue: JobQueue,
  definitions: readonly Pick<RegisteredJob, 'name' | 'keepFailedDays'>[],
  now = Date.now(),
): Promise<void> {
  const lifetimes = new Map(definitions.map((job) => [job.name, job.keepFailedDays]))
  for (const job of await queue.failed()) {
    const days = lifetimes.get(job.name) ?? Infinity
    if (now - Date.parse(job.failedAt) > days * DAY_MS) await queue.discard(job)
  }
}
