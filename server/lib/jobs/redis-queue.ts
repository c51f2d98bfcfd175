import { setTimeout as sleep } from 'node:timers/promises'
import type { JobsOptions, JobType, Queue, Worker } from 'bullmq'
import type { Redis } from 'ioredis'
import { connectRedis, redisKey, requiredRedis } from '../redis'
import { LANES, retryDelay, unversioned, versioned } from './queue'
import type { FailedJob, Job, JobOptions, JobQueue, Lane, RunJob } from './queue'

/** A killed process's job is taken over after about this long. */
const LOCK_MS = 10_000
/** More attempts than are ever made: `retryDelay` decides when to give up. */
const RETRIES = { attempts: 1000, backoff: { type: 'custom' } }
/** What a BullMQ backoff strategy returns to stop retrying. */
const GIVE_UP = -1
/** How long a stopping process waits for Redis, once its running jobs have ended. */
const GOODBYE_MS = 2000

interface LaneWorker {
  worker: Worker
  connection: Redis
}

/** BullMQ repeats the connection's errors, which `connectRedis` has already logged. */
function ignoreError(): void {}

function deduplicationOf(
  name: string,
  { batched, once }: JobOptions,
): JobsOptions['deduplication'] {
  if (once) return { id: `${name}-${once.key}`, ttl: once.forMs }
  return batched ? { id: name, keepLastIfActive: true } : undefined
}

/** Jobs on BullMQ, for several processes. */
export class RedisQueue implements JobQueue {
  private readonly queues = new Map<Lane, Queue>()
  private readonly running = new Set<Promise<void>>()
  private workers: Promise<LaneWorker[]> = Promise.resolve([])

  constructor(private readonly run: RunJob) {}

  async add({ lane, name, data }: Job, options: JobOptions = {}): Promise<void> {
    const queue = await this.queue(lane)
    // Redis holds this limit, and forgets it if it restarts empty.
    await queue.setGlobalConcurrency(1)
    await queue.add(name, versioned(data), {
      ...RETRIES,
      delay: options.delayMs,
      removeOnComplete: true,
      deduplication: deduplicationOf(name, options),
    })
  }

  work(lanes: readonly Lane[]): void {
    this.workers = Promise.all(lanes.map((lane) => this.startWorker(lane)))
  }

  async close(): Promise<void> {
    const workers = await this.workers
    const closed = Promise.allSettled(workers.map(({ worker }) => worker.close()))
    await Promise.allSettled(this.running)
    // A worker that closes waits for Redis, which may hang or be gone.
    await Promise.race([closed, sleep(GOODBYE_MS, undefined, { ref: false })])
    for (const { connection } of workers) connection.disconnect()
  }

  async counts(): Promise<{ waiting: number; failed: number }> {
    const waiting = await this.count(['waiting', 'delayed', 'active'])
    const failed = await this.count(['failed'])
    return { waiting, failed }
  }

  async failed(): Promise<FailedJob[]> {
    const byLane = await Promise.all(LANES.map((lane) => this.failedIn(lane)))
    return byLane.flat()
  }

  async retry(job: FailedJob): Promise<void> {
    await this.add(job)
    await this.discard(job)
  }

  async discard(job: FailedJob): Promise<void> {
    const queue = await this.queue(job.lane)
    await queue.remove(job.id.slice(`${job.lane}-`.length))
  }

  private async count(types: JobType[]): Promise<number> {
    let total = 0
    for (const lane of LANES) {
      const queue = await this.queue(lane)
      total += await queue.getJobCountByTypes(...types)
    }
    return total
  }

  private async failedIn(lane: Lane): Promise<FailedJob[]> {
    const queue = await this.queue(lane)
    const jobs = await queue.getFailed()
    return jobs.map((job) => ({
      id: `${lane}-${job.id}`,
      lane,
      name: job.name,
      data: job.data.value,
      attempts: job.attemptsMade,
      reason: job.failedReason,
      failedAt: new Date(job.finishedOn ?? 0).toISOString(),
    }))
  }

  private async runTracked(job: Job): Promise<void> {
    const running = this.run(job)
    this.running.add(running)
    try {
      await running
    } finally {
      this.running.delete(running)
    }
  }

  private async startWorker(lane: Lane): Promise<LaneWorker> {
    const { Worker } = await import('bullmq')
    const connection = await connectRedis({
      maxRetriesPerRequest: null,
      enableOfflineQueue: true,
      commandTimeout: undefined,
    })
    const worker = new Worker(
      lane,
      async ({ name, data }) => this.runTracked({ lane, name, data: unversioned(data) }),
      {
        connection,
        prefix: redisKey('jobs'),
        lockDuration: LOCK_MS,
        stalledInterval: LOCK_MS / 2,
        maxStalledCount: 100,
        settings: {
          backoffStrategy: (attempts, _type, error) => retryDelay(attempts, error) ?? GIVE_UP,
        },
      },
    )
    worker.on('error', ignoreError)
    return { worker, connection }
  }

  private async queue(lane: Lane): Promise<Queue> {
    const { Queue } = await import('bullmq')
    const connection = await requiredRedis()
    // BullMQ would wait for Redis to come back, and a webhook cannot.
    if (connection.status !== 'ready') throw new Error('Redis cannot be reached.')

    const opened = this.queues.get(lane)
    if (opened) return opened

    const queue = new Queue(lane, { connection, prefix: redisKey('jobs') })
    queue.on('error', ignoreError)
    this.queues.set(lane, queue)
    return queue
  }
}
