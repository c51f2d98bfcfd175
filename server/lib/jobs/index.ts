import { isServerless } from '../hosting'
import { settings } from '../settings'
import { FileQueue } from './file-queue'
import { inlineQueue } from './inline-queue'
import { jobFolder } from './memory'
import type { JobQueue } from './queue'
import { RedisQueue } from './redis-queue'
import { runJob } from './runner'

function openQueue(): JobQueue {
  if (isServerless()) return inlineQueue(runJob)
  if (settings().NUXT_REDIS_URL) return new RedisQueue(runJob)
  return new FileQueue(jobFolder(), runJob)
}

let queue: JobQueue | undefined

export function jobQueue(): JobQueue {
  queue ??= openQueue()
  return queue
}
