import { randomBytes } from 'node:crypto'
import { mkdir, rename, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { log } from '../log'
import { readStored, storedNames, writeStored } from './files'
import { LANES, retryDelay } from './queue'
import type { FailedJob, Job, JobOptions, JobQueue, Lane, RunJob } from './queue'

/** How soon the worker notices a job that `vetrina jobs` put back. */
const POLL_MS = 1000

type StoredJob = Job & { attempts: number; reason?: string; failedAt?: string }

/** A file's name starts with the time at which its job is due, so a sorted listing is the queue. */
const nameFor = (job: Job, delayMs: number): string =>
  `${Date.now() + delayMs}.${job.name}.${randomBytes(4).toString('hex')}`
const dueAt = (name: string): number => Number.parseInt(name) || 0

/** Jobs as files in `<folder>/<lane>` and `<folder>/failed`, for one process. */
export class FileQueue implements JobQueue {
  private readonly wake = new Map<Lane, AbortController>()
  private readonly running = new Set<string>()
  private workers: Promise<void>[] = []
  private batching: Promise<unknown> = Promise.resolve()
  private closed = false

  constructor(
    private readonly folder: string,
    private readonly run: RunJob,
  ) {}

  add(job: Job, { delayMs = 0, batched = false }: JobOptions = {}): Promise<void> {
    if (!batched) return this.store({ ...job, attempts: 0 }, delayMs)
    // In turn, so that simultaneous events find each other's job.
    const added = this.batching.then(async () => {
      const waiting = await storedNames(join(this.folder, job.lane))
      const joins = (name: string): boolean =>
        name.split('.')[1] === job.name &&
        !this.running.has(name) &&
        dueAt(name) <= Date.now() + delayMs
      if (!waiting.some(joins)) await this.store({ ...job, attempts: 0 }, delayMs)
    })
    this.batching = added.catch(() => {})
    return added
  }

  work(): void {
    this.workers = LANES.map((lane) => this.workOn(lane))
  }

  async close(): Promise<void> {
    this.closed = true
    for (const wake of this.wake.values()) wake.abort()
    await Promise.all(this.workers)
  }

  async counts(): Promise<{ waiting: number; failed: number }> {
    const [failed, ...lanes] = await Promise.all(
      ['failed', ...LANES].map((place) => storedNames(join(this.folder, place))),
    )
    return { waiting: lanes.flat().length, failed: failed!.length }
  }

  async failed(): Promise<FailedJob[]> {
    const jobs: FailedJob[] = []
    for (const id of await storedNames(join(this.folder, 'failed'))) {
      const unreadable = (error: Error): StoredJob => ({
        lane: 'content',
        name: 'unreadable',
        data: null,
        attempts: 0,
        reason: error.message,
      })
      const stored = await readStored<StoredJob>(this.path('failed', id)).catch(unreadable)
      if (stored)
        jobs.push({
          id,
          reason: 'It could not be read.',
          failedAt: new Date(dueAt(id)).toISOString(),
          ...stored,
        })
    }
    return jobs
  }

  async retry({ id }: FailedJob): Promise<void> {
    const { lane, name, data } = (await readStored<StoredJob>(this.path('failed', id)))!
    await this.add({ lane, name, data })
    await rm(this.path('failed', id))
  }

  private path(place: Lane | 'failed', name: string): string {
    return join(this.folder, place, `${name}.json`)
  }

  private async store(job: StoredJob, delayMs: number): Promise<void> {
    await writeStored(this.path(job.lane, nameFor(job, delayMs)), job)
    this.wake.get(job.lane)?.abort()
  }

  private async workOn(lane: Lane): Promise<void> {
    while (!this.closed) {
      const wake = new AbortController()
      this.wake.set(lane, wake)
      let idleMs = POLL_MS
      try {
        for (const name of await storedNames(join(this.folder, lane))) {
          idleMs = Math.min(dueAt(name) - Date.now(), POLL_MS)
          if (idleMs > 0 || this.closed) break
          await this.attempt(lane, name)
        }
      } catch (err) {
        idleMs = POLL_MS
        log.error({ err, lane }, 'The job folder cannot be used')
      }
      if (idleMs > 0)
        await sleep(idleMs, undefined, { signal: wake.signal, ref: false }).catch(() => {})
    }
  }

  /** The file goes last, so a crash repeats a job and never loses one. */
  private async attempt(lane: Lane, name: string): Promise<void> {
    this.running.add(name)
    try {
      const job = await readStored<StoredJob>(this.path(lane, name)).catch(() =>
        this.setAside(lane, name),
      )
      if (job) await this.run(job).catch((error: Error) => this.recordFailure(job, name, error))
      await rm(this.path(lane, name), { force: true })
    } finally {
      this.running.delete(name)
    }
  }

  private async recordFailure(job: StoredJob, name: string, error: Error): Promise<void> {
    const attempts = job.attempts + 1
    const delayMs = retryDelay(attempts, error)
    if (delayMs !== undefined) return this.store({ ...job, attempts }, delayMs)
    await writeStored(this.path('failed', name), {
      ...job,
      attempts,
      reason: error.message,
      failedAt: new Date().toISOString(),
    })
  }

  private async setAside(lane: Lane, name: string): Promise<undefined> {
    log.error({ job: name }, 'A job cannot be read, and is kept among the failed ones')
    await mkdir(join(this.folder, 'failed'), { recursive: true })
    await rename(this.path(lane, name), this.path('failed', name))
  }
}
