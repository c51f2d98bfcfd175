import { defineNitroPlugin } from 'nitropack/runtime'
import { jobs } from '#vetrina-jobs'
import { services } from '#vetrina-services'
import pathsJob from '../jobs/paths'
import { isServerless } from '../lib/hosting'
import { jobQueue } from '../lib/jobs'
import { removeExpiredJobs } from '../lib/jobs/expiry'
import { removeLeftovers } from '../lib/jobs/files'
import { jobFolder, jobMemory } from '../lib/jobs/memory'
import { activeLanes, registerJobs } from '../lib/jobs/runner'
import { log } from '../lib/log'
import { checkRedisIsOurs } from '../lib/redis'
import { registerServices } from '../lib/services/registry'
import { pruneMemory } from '../lib/sync/prune-memory'

const MINUTE_MS = 60_000
const HOUR_MS = 60 * MINUTE_MS
const DAY_MS = 24 * HOUR_MS

/** Runs a chore now and at each interval, without keeping the process alive. */
function repeat(chore: string, intervalMs: number, work: () => Promise<void>): void {
  const run = (): void => {
    work().catch((err: unknown) => log.warn({ err, chore }, 'A chore failed'))
  }
  run()
  setInterval(run, intervalMs).unref()
}

/** Layers replace each other's definitions by file name, so the two names must agree. */
function namedLikeFiles<T extends { name: string }>(folder: string, files: Record<string, T>): T[] {
  for (const [file, { name }] of Object.entries(files)) {
    if (name !== file) {
      throw new Error(`${folder}/${file}.ts must have the name "${file}", not "${name}".`)
    }
  }
  return Object.values(files)
}

export default defineNitroPlugin(({ hooks }) => {
  registerServices(namedLikeFiles('server/services', services))
  registerJobs(namedLikeFiles('server/jobs', jobs))

  if (isServerless()) return
  repeat('checking whose Redis it is', MINUTE_MS, checkRedisIsOurs)
  repeat('removing leftover files', DAY_MS, () => removeLeftovers(jobFolder()))
  repeat('removing expired jobs', HOUR_MS, () => removeExpiredJobs(jobQueue(), Object.values(jobs)))
  repeat('pruning job memory', DAY_MS, () => pruneMemory(jobMemory()))

  const lanes = activeLanes()
  if (lanes.length === 0) return
  jobQueue().work(lanes)
  hooks.hook('close', () => jobQueue().close())

  // Catches up with what moved while the site was down. On a first start it notes every path.
  pathsJob
    .enqueue(null, { batched: true })
    .catch((err: unknown) => log.warn({ err }, 'The published paths were not checked'))
})
