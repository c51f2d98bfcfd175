import { LRUCache } from 'lru-cache'
import { jobQueue } from '.'
import type { JobOptions, Lane } from './queue'

export interface JobDefinition<Data> {
  /** The file's name. It is stored with each waiting job, so it must not change. */
  name: string
  /** The jobs of one lane run one at a time. The default is `site`. */
  lane?: Lane
  /** A job that has failed for good is deleted after this long. By default it is kept. */
  keepFailedDays?: number
  /** While this is false, `enqueue` does nothing. */
  isEnabled?: () => boolean
  /** It may run more than once. A throw means a retry; throw `JobRefused` to give up sooner. */
  run: (data: Data) => Promise<void>
}

export interface DefinedJob<Data> extends Required<JobDefinition<Data>> {
  /** Resolves once the job would survive a crash. The data is stored as JSON. */
  enqueue: (data: Data, options?: JobOptions) => Promise<void>
}

/** The default export of a file `server/jobs/NAME.ts`, in any layer. */
export function defineJob<Data = null>(definition: JobDefinition<Data>): DefinedJob<Data> {
  const { name, lane = 'site', keepFailedDays = Infinity, isEnabled = () => true, run } = definition
  /** By their `once` key, the jobs that this process has added or is still adding. */
  const recent = new LRUCache<string, Promise<void>>({ max: 10_000 })

  async function enqueue(data: Data, options?: JobOptions): Promise<void> {
    if (!isEnabled()) return
    const once = options?.once
    // A repeat shares the first one's result, so it is never acknowledged before that is stored.
    const earlier = once && recent.get(once.key)
    if (earlier) return earlier

    const adding = jobQueue().add({ lane, name, data }, options)
    if (once) {
      recent.set(once.key, adding, { ttl: once.forMs })
      adding.catch(() => recent.delete(once.key))
    }
    await adding
  }

  return { name, lane, keepFailedDays, isEnabled, run, enqueue }
}
