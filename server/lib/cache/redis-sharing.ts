import { randomUUID } from 'node:crypto'
import { log } from '../log'
import { connectRedis, redis, redisKey } from '../redis'
import { settings } from '../settings'
import type { CachedResponse } from './cached-response'
import type { Purge } from './tagged-store'
import { purgeHere, setCutOff } from './process-caches'

const FORMAT = 1
const LAST_GOOD_SECONDS = 24 * 60 * 60
const PING_MS = 2000
/** Visitors can invent endless queries, so only addresses without one may fill Redis. */
const WORTH_SHARING = /^[^?]*(?:\?_market=[\w-]+)?$/

const thisProcess = randomUUID()
let buildId = ''

const channel = (): string => redisKey(`purges:${FORMAT}`)
/** Another build's page names scripts that this one does not have. */
const pageKey = (key: string): string => redisKey(`page:${FORMAT}:${buildId}:${key}`)

export async function announcePurge(purge: Purge): Promise<void> {
  const client = await redis()
  await client?.publish(channel(), JSON.stringify({ from: thisProcess, purge }))
}

function applyAnnouncedPurge(_channel: string, message: string): void {
  const { from, purge } = JSON.parse(message)
  if (from !== thisProcess) purgeHere(purge)
}

/** Applies the other processes' purges here, until what it returns is called. */
export async function followPurges(build: string): Promise<() => void> {
  buildId = build
  if (!settings().NUXT_REDIS_URL) return () => {}

  setCutOff(true)
  const listener = await connectRedis({ autoResubscribe: false })
  const reconnect = (): void => listener.disconnect(true)
  listener.on('ready', () => listener.subscribe(channel()).then(() => setCutOff(false), reconnect))
  listener.on('close', () => setCutOff(true))
  listener.on('message', applyAnnouncedPurge)

  // A connection can die without closing.
  const pings = setInterval(() => {
    if (listener.status === 'ready') listener.ping().catch(reconnect)
  }, PING_MS)
  pings.unref()

  await redis()
  return () => {
    clearInterval(pings)
    listener.disconnect()
  }
}

/** Keeps a copy for the other processes. A page that is gone or has moved loses its copy. */
export async function shareLastGood(key: string, response: CachedResponse): Promise<void> {
  if (!WORTH_SHARING.test(key)) return
  const client = await redis()
  if (client?.status !== 'ready') return

  const { status, headers, etag, gzip } = response
  if (status !== 200) {
    await client.del(pageKey(key))
    return
  }
  const copy = JSON.stringify({ headers, etag, gzip: gzip.toString('base64') })
  await client.set(pageKey(key), copy, 'EX', LAST_GOOD_SECONDS)
}

export async function lastGoodElsewhere(key: string): Promise<CachedResponse | undefined> {
  try {
    const client = await redis()
    const copy = await client?.get(pageKey(key))
    if (!copy) return undefined
    const { headers, etag, gzip } = JSON.parse(copy)
    return { status: 200, quality: 'stale', headers, etag, gzip: Buffer.from(gzip, 'base64') }
  } catch (err) {
    log.warn({ err }, 'Redis gave no last good copy')
    return undefined
  }
}
