import { defineCommand } from 'citty'
import { adoptSandboxSettings } from '../sandbox/adopt'

export default defineCommand({
  meta: {
    name: 'jobs',
    description: 'List the background jobs that have failed for good, and retry them',
  },
  args: {
    retry: { type: 'boolean', description: 'Put the failed jobs back in the queue' },
    id: { type: 'positional', required: false, description: 'Only this job' },
  },
  async run({ args }): Promise<void> {
    adoptSandboxSettings()
    const [{ jobQueue }, { closeRedis }] = await Promise.all([
      import('#vetrina/server/lib/jobs'),
      import('#vetrina/server/lib/redis'),
    ])
    try {
      const queue = jobQueue()
      const jobs = (await queue.failed()).filter(({ id }) => !args.id || id === args.id)
      if (args.id && !jobs.length)
        throw new Error(`No failed job has the id ${args.id}. \`vetrina jobs\` lists them.`)
      for (const job of jobs) {
        if (args.retry) await queue.retry(job)
        console.log(
          args.retry
            ? `Queued again: ${job.id}`
            : `${job.id}\n  ${job.name} ${(job.data as { gid?: string } | null)?.gid ?? ''} failed ${job.attempts} times, last at ${job.failedAt}\n  ${job.reason}`,
        )
      }
      const { waiting, failed } = await queue.counts()
      console.log(
        `${waiting} waiting, ${failed} failed.${failed ? ' Mend the cause, then run `vetrina jobs --retry`.' : ''}`,
      )
    } finally {
      await closeRedis()
    }
  },
})
