import { defineCommand } from 'citty'
import { adoptSandboxSettings } from '../sandbox/adopt'
import { listed } from '../terminal'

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
    const { jobQueue } = await import('#vetrina/server/lib/jobs')
    const { closeRedis } = await import('#vetrina/server/lib/redis')
    try {
      const queue = jobQueue()
      const failedJobs = await queue.failed()
      const chosen = args.id ? failedJobs.filter(({ id }) => id === args.id) : failedJobs
      if (args.id && !chosen.length) {
        throw new Error(`No failed job has the id ${args.id}. \`vetrina jobs\` lists them.`)
      }

      for (const job of chosen) {
        if (args.retry) {
          await queue.retry(job)
          console.log(`Queued again: ${job.id}`)
        } else {
          const subject = (job.data as { gid?: string } | null)?.gid ?? ''
          const history = `${job.name} ${subject} failed ${job.attempts} times, last at ${job.failedAt}`
          console.log(listed(job.id, [history, job.reason]))
        }
      }

      const { waiting, failed } = await queue.counts()
      const advice = failed ? ' Mend the cause, then run `vetrina jobs --retry`.' : ''
      console.log(`${waiting} waiting, ${failed} failed.${advice}`)
    } finally {
      await closeRedis()
    }
  },
})
