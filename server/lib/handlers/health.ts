import { LRUCache } from 'lru-cache'
import { isServerless } from '../hosting'
import { jobQueue } from '../jobs'
import { isWritable } from '../jobs/files'
import { jobFolder } from '../jobs/memory'
import { recentProblems } from '../problems'
import type { Problem } from '../problems'
import { breakersInUse } from '../services/breaker'
import type { BreakerState } from '../services/breaker'
import { serviceStates } from '../services/registry'
import { settings } from '../settings'

export interface Health {
  status: 'ok' | 'degraded'
  services: Record<string, BreakerState>
  /** The parts of a service that have a breaker of their own, once they have been called. */
  apis: Record<string, BreakerState>
  queue: { waiting: number; failed: number } | null
  problems: Problem[]
}

/** Anyone may ask for health, so the disk is tried at most once a second. */
const writableFolders = new LRUCache<string, boolean>({
  max: 1,
  ttl: 1000,
  fetchMethod: (folder) => isWritable(folder),
})

async function canStoreJobs(): Promise<boolean> {
  const usesFolder = !isServerless() && !settings().NUXT_REDIS_URL
  return !usesFolder || writableFolders.forceFetch(jobFolder())
}

export async function readHealth(): Promise<Health> {
  const queue = await jobQueue()
    .counts()
    .catch(() => null)
  const problems = recentProblems()
  if (!queue) problems.push('queue_unreachable')
  if (!(await canStoreJobs())) problems.push('data_folder_unwritable')

  const services = serviceStates()
  const parts = [...breakersInUse()].filter(([name]) => !Object.hasOwn(services, name))
  const apis = Object.fromEntries(parts.map(([name, breaker]) => [name, breaker.state]))

  const areServicesUp = Object.values(services).every((state) => state === 'up')
  const arePartsUp = parts.every(([, breaker]) => !breaker.isInTrouble)
  const isSound = areServicesUp && arePartsUp && queue?.failed === 0 && problems.length === 0
  return { status: isSound ? 'ok' : 'degraded', services, apis, queue, problems }
}
