import type { Queue, Worker } from 'bullmq'
import { connectRedis, redis, redisKey } from '../redis'
import { LANES, retryDelay, unversioned, versioned } from './queue'
import type { FailedJob, Job, JobOptions, JobQueue, Lane, RunJob } from './queue'

/** A killed process's job is taken over after about this long. */
const LOCK_MS = 10_000
/** `retryDelay` decides when to give up. */
const RETRIES = { attempts: 1000, backoff: { type: 'custom' } }

/** Jobs on BullMQ, for several processes. */
export class RedisQueue implements JobQueue {
  private readonly queues = new Map<Lane, Queue>()
  private workers: Promise<{ worker: Worker; disconnect: () => void }[]> = Promise.resolve([])

  constructor(private readonly run: RunJob) {}

  async add({ lane, name, data }: Job, { delayMs, batched }: JobOptions = {}): Promise<void> {
    await (
      await this.queue(lane)
    ).add(name, versioned(data), {
      ...RETRIES,
      delay: delayMs,
      removeOnComplete: true,
      ...(batched && { deduplication: { id: name, keepLastIfActive: true } }),
    })
  }

  work(): void {
    this.workers = Promise.all(
      LANES.map(async (lane) => {
        const [{ Worker }, connection] = await Promise.all([
          import('bullmq'),
          connectRedis({
            maxRetriesPerRequest: null,
            enableOfflineQueue: true,
            commandTimeout: undefined,
          }),
        ])
        const worker = new Worker(
          lane,
          async ({ name, data }) => this.run({ lane, name, data: unversioned(data) }),
          {
            connection,
            prefix: redisKey('jobs'),
            lockDuration: LOCK_MS,
            stalledInterval: LOCK_MS / 2,
            maxStalledCount: 100,
            settings: {
              backoffStrategy: (attempts, _type, error) => retryDelay(attempts, error) ?? -1,
            },
          },
        )
        // The connection reports its own troubles.
        return { worker: worker.on('error', () => {}), disconnect: () => connection.disconnect() }
      }),
    )
  }

  async close(): Promise<void> {
    const isAway = (await redis())!.status !== 'ready'
    await Promise.all(
      (await this.workers).map(({ worker, disconnect }) =>
        isAway ? disconnect() : worker.close().finally(disconnect),
      ),
    )
  }

  async counts(): Promise<{ waiting: number; failed: number }> {
    const count = async (
      ...types: ('waiting' | 'delayed' | 'active' | 'failed')[]
    ): Promise<number> =>
      (
        await Promise.all(
          LANES.map(async (lane) => (await this.queue(lane)).getJobCountByTypes(...types)),
        )
      ).reduce((sum, part) => sum + part)
    return { waiting: await count('waiting', 'delayed', 'active'), failed: await count('failed') }
  }

  async failed(): Promise<FailedJob[]> {
    const lanes = await Promise.all(
      LANES.map(async (lane) =>
        (await (await this.queue(lane)).getFailed()).map((job) => ({
          id: `${lane}-${job.id}`,
          lane,
          name: job.name,
          data: job.data.value,
          attempts: job.attemptsMade,
          reason: job.failedReason,
          failedAt: new Date(job.finishedOn ?? 0).toISOString(),
        })),
      ),
    )
    return lanes.flat()
  }

  async retry(job: FailedJob): Promise<void> {
    await this.add(job)
    await (await this.queue(job.lane)).remove(job.id.slice(job.lane.length + 1))
  }

  private async queue(lane: Lane): Promise<Queue> {
    const [{ Queue }, connection] = await Promise.all([import('bullmq'), redis()])
    // BullMQ would wait for Redis to come back, and a webhook cannot.
    if (connection!.status !== 'ready') throw new Error('Redis cannot be reached.')
    if (!this.queues.has(lane)) {
      const queue = new Queue(lane, { connection: connection!, prefix: redisKey('jobs') }).on(
        'error',
        () => {},
      )
      await queue.setGlobalConcurrency(1)
      this.queues.set(lane, queue)
    }
    return this.queues.get(lane)!
  }
}
