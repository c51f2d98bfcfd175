import type { JobMemory, JobQueue, RunJob } from './queue'

/**
 * For serverless hosts, where nothing runs after the reply. The job is done first, and its failure
 * fails the request, so that a webhook's sender tries again.
 */
export function inlineQueue(run: RunJob): JobQueue {
  return {
    add: (job) => run(job),
    work: () => {},
    close: async () => {},
    counts: async () => ({ waiting: 0, failed: 0 }),
    failed: async () => [],
    retry: (job) => run(job),
  }
}

/** Remembers nothing, since other instances would not share it. */
export const noMemory: JobMemory = { get: async () => undefined, set: async () => {} }
