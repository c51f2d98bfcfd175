import { jobQueue } from '.'
import type { JobOptions, Lane } from './queue'

export interface JobDefinition<Data> {
  /** The file's name. It is stored with each waiting job, so it must not change. */
  name: string
  /** The jobs of one lane run one at a time. The default is `site`. */
  lane?: Lane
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
  const { name, lane = 'site', isEnabled = () => true, run } = definition

  async function enqueue(data: Data, options?: JobOptions): Promise<void> {
    if (!isEnabled()) return
    await jobQueue().add({ lane, name, data }, options)
  }

  return { name, lane, isEnabled, run, enqueue }
}
