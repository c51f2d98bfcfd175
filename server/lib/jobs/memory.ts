import { join } from 'node:path'
import { cdn } from '../cache/cdn'
import { redis, redisKey } from '../redis'
import { settings } from '../settings'
import { fileMemory } from './files'
import { noMemory } from './inline-queue'
import { unversioned, versioned } from './queue'
import type { JobMemory } from './queue'

export const jobFolder = (): string => join(settings().NUXT_DATA_DIR, settings().NUXT_JOB_STORE)

const redisMemory: JobMemory = {
  async get<T>(key: string) {
    const text = await (await redis())!.hget(redisKey('memory'), key)
    return text ? unversioned<T>(JSON.parse(text)) : undefined
  },
  async set(key, value) {
    await (await redis())!.hset(redisKey('memory'), key, JSON.stringify(versioned(value)))
  },
}

export function jobMemory(): JobMemory {
  return settings().NUXT_REDIS_URL
    ? redisMemory
    : cdn()
      ? noMemory
      : fileMemory(join(jobFolder(), 'memory'))
}
