import { once } from 'node:events'
import type { Redis, RedisOptions } from 'ioredis'
import { log } from './log'
import { requiredSetting, settings } from './settings'

const TIMEOUT_MS = 2000

/** Sites that read different environments can share one Redis. */
export function redisKey(name: string): string {
  return `vetrina:${settings().NUXT_DATOCMS_ENVIRONMENT ?? 'primary'}:${name}`
}

/** A connection that keeps trying to come back, and fails its commands at once while it is away. */
export async function connectRedis(options: RedisOptions = {}): Promise<Redis> {
  const { Redis } = await import('ioredis')
  const client = new Redis(requiredSetting('NUXT_REDIS_URL'), {
    enableOfflineQueue: false,
    commandTimeout: TIMEOUT_MS,
    retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
    ...options,
  })
  let isReported = false
  client.on('ready', () => {
    isReported = false
  })
  client.on('error', (err) => {
    if (!isReported) log.error({ err }, 'Redis cannot be reached')
    isReported = true
  })
  return client
}

/** Waits briefly for the connection, so that the first command does not fail for being early. */
async function connectShared(): Promise<Redis> {
  const client = await connectRedis()
  await once(client, 'ready', { signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(() => {})
  return client
}

let shared: Promise<Redis> | undefined

/** The process's own connection, for a caller that knows Redis to be configured. */
export function requiredRedis(): Promise<Redis> {
  shared ??= connectShared()
  return shared
}

/** The process's own connection, where Redis is configured. */
export async function redis(): Promise<Redis | undefined> {
  return settings().NUXT_REDIS_URL ? requiredRedis() : undefined
}

export async function closeRedis(): Promise<void> {
  const client = await shared
  client?.disconnect()
}
