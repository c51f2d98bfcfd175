import { join } from 'node:path'
import { isServerless } from '../hosting'
import { redisKey, requiredRedis } from '../redis'
import { settings } from '../settings'
import { fileMemory } from './files'
import { noMemory } from './inline-queue'
import { unversioned, versioned } from './queue'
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
}

export function jobMemory(): JobMemory {
  if (settings().NUXT_REDIS_URL) return redisMemory
  if (isServerless()) return noMemory
  return fileMemory(join(jobFolder(), 'memory'))
}
