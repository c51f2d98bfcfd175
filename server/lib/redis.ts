import { once } from 'node:events'
import type { Redis, RedisOptions } from 'ioredis'
import { log } from './log'
import { noteProblem } from './problems'
import { requiredSetting, settings } from './settings'

const TIMEOUT_MS = 2000

/** Sites can share a database if they differ in their prefix, or read different environments. */
export function redisKey(name: string): string {
  const { NUXT_REDIS_PREFIX, NUXT_DATOCMS_ENVIRONMENT = 'primary' } = settings()
  return `${NUXT_REDIS_PREFIX}:${NUXT_DATOCMS_ENVIRONMENT}:${name}`
}

function shopHost(): string {
  return new URL(requiredSetting('NUXT_SHOPIFY_DOMAIN')).host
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

/** Two shops under one prefix would run each other's jobs. Each signs a key, and sees the other. */
export async function checkRedisIsOurs(): Promise<void> {
  const client = await redis()
  const lastSigner = await client?.getset(redisKey('shop'), shopHost())
  if (!lastSigner || lastSigner === shopHost()) return
  noteProblem('redis_shared')
  log.error(
    { otherShop: lastSigner },
    'Another shop uses the same Redis keys. Give each its own database or NUXT_REDIS_PREFIX',
  )
}

export async function closeRedis(): Promise<void> {
  const client = await shared
  client?.disconnect()
}
