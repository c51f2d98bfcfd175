import { randomUUID } from 'node:crypto'
import { log } from '../log'
import { connectRedis, redis, redisKey } from '../redis'
import { settings } from '../settings'
import type { Page } from './cached-response'
import type { Purge } from './tagged-store'
import { purgeHere, setCutOff } from './process-caches'

const FORMAT = 1
const LAST_GOOD_SECONDS = 24 * 60 * 60
const PING_MS = 2000
/** Only addresses that exist are finite in number, so only they may fill Redis. */
const WORTH_SHARING = /^[^?]*(?:\?_market=[\w-]+)?$/

const thisProcess = randomUUID()
let buildId = ''

const channel = (): string => redisKey(`purges:${FORMAT}`)
/** Another build's page names scripts that this one does not have. */
const pageKey = (key: string): string => redisKey(`page:${FORMAT}:${buildId}:${key}`)

export async function announcePurge(purge: Purge): Promise<void> {
  await (await redis())?.publish(channel(), JSON.stringify({ from: thisProcess, purge }))
}

/** Applies the other processes' purges here, until what it returns is called. */
export async function followPurges(build: string): Promise<() => void> {
  buildId = build
  if (!settings().NUXT_REDIS_URL) return () => {}
  setCutOff(true)
  const listener = await connectRedis({ autoResubscribe: false })
  listener.on(
    'ready',
    () =>
      void listener.subscribe(channel()).then(
        () => setCutOff(false),
        () => listener.disconnect(true),
      ),
  )
  listener.on('close', () => setCutOff(true))
  listener.on('message', (_: string, text: string) => {
    const { from, purge } = JSON.parse(text)
    if (from !== thisProcess) purgeHere(purge)
  })
  // A connection can die without a word.
  const pings = setInterval(
    () => listener.status === 'ready' && listener.ping().catch(() => listener.disconnect(true)),
    PING_MS,
  ).unref()
  await redis()
  return () => {
    clearInterval(pings)
    listener.disconnect()
  }
}

/** A page that is gone or has moved takes its copy with it. */
export async function shareLastGood(
  key: string,
  { status, headers, etag, gzip }: Page,
): Promise<void> {
  const client = WORTH_SHARING.test(key) && (await redis())
  if (!client || client.status !== 'ready') return
  await (status === 200
    ? client.set(
        pageKey(key),
        JSON.stringify({ headers, etag, gzip: gzip.toString('base64') }),
        'EX',
        LAST_GOOD_SECONDS,
      )
    : client.del(pageKey(key)))
}

export async function lastGoodElsewhere(key: string): Promise<Page | undefined> {
  const text = await (
    await redis()
  )
    ?.get(pageKey(key))
    .catch((err: unknown) => log.warn({ err }, 'Redis gave no last good copy'))
  const stored = text && JSON.parse(text)
  return stored
    ? { ...stored, status: 200, quality: 'stale', gzip: Buffer.from(stored.gzip, 'base64') }
    : undefined
}
