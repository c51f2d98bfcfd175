import { cdn } from '../cache/cdn'
import { describeFailure, isRefusal } from '../content/management'
import { log } from '../log'
import { createScope, runInScope } from '../scope'
import { settings } from '../settings'
import { keepSettingsPublished, recrawlSite } from '../sync/content'
import { redirectMovedPaths } from '../sync/moved-paths'
import { applyProductEvent } from '../sync/product-event'
import type { ProductEvent } from '../sync/product-event'
import { FileQueue } from './file-queue'
import { inlineQueue } from './inline-queue'
import { JobRefused } from './queue'
import type { Job, JobQueue } from './queue'
import { RedisQueue } from './redis-queue'
import { jobFolder } from './memory'

/** By name. The names are stored with the jobs, so none may change. */
const HANDLERS: Record<string, (data: unknown) => Promise<void>> = {
  'product': (data) => applyProductEvent(data as ProductEvent),
  'paths': redirectMovedPaths,
  'paths-again': redirectMovedPaths,
  'keep-settings': keepSettingsPublished,
  'recrawl': recrawlSite,
}

function run({ name, data }: Job): Promise<void> {
  return runInScope(createScope(), async () => {
    try {
      if (!HANDLERS[name]) throw new JobRefused(`This release has no job named "${name}".`)
      await HANDLERS[name](data)
    } catch (error) {
      const err = new (error instanceof JobRefused || isRefusal(error) ? JobRefused : Error)(
        describeFailure(error),
      )
      log.warn({ err, job: name }, 'A job failed')
      throw err
    }
  })
}

let queue: JobQueue | undefined

export function jobQueue(): JobQueue {
  return (queue ??= cdn()
    ? inlineQueue(run)
    : settings().NUXT_REDIS_URL
      ? new RedisQueue(run)
      : new FileQueue(jobFolder(), run))
}
