import { join } from 'node:path'
import { isServerless } from '../hosting'
import { redisKey, requiredRedis } from '../redis'
import { settings } from '../settings'
import { fileMemory } from './files'
import { toMemoryEntry, unversioned, versioned } from './queue'
import type { JobMemory } from './queue'

export function jobFolder(): string {
  return join(settings().NUXT_DATA_DIR, settings().NUXT_JOB_STORE)
}

const redisMemory: JobMemory = {
  async get<T>(key: string) {
    const client = await requiredRedis()
    const text = await client.hget(redisKey('memory'), key)
    return text ? unversioned<T>(JSON.parse(text)) : undefined
  },
  async set(key, value) {
    const client = await requiredRedis()
    await client.hset(redisKey('memory'), key, JSON.stringify(versioned(value)))
  },
  async delete(key) {
    const client = await requiredRedis()
    await client.hdel(redisKey('memory'), key)
  },
  async *entries() {
    const client = await requiredRedis()
    const batches: AsyncIterable<string[]> = client.hscanStream(redisKey('memory'), { count: 500 })
    // Each batch is a flat list of keys and their values.
    for await (const batch of batches) {
      for (let index = 0; index < batch.length; index += 2) {
        const entry = toMemoryEntry(batch[index] ?? '', batch[index + 1] ?? '')
        if (entry) yield entry
      }
    }
  },
}

/** Remembers nothing, since a serverless host's other instances would not share it. */
const noMemory: JobMemory = {
  get: async () => undefined,
  set: async () => {},
  delete: async () => {},
  async *entries() {},
}

export function jobMemory(): JobMemory {
  if (settings().NUXT_REDIS_URL) return redisMemory
  if (isServerless()) return noMemory
  return fileMemory(join(jobFolder(), 'memory'))
}
