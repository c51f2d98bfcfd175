import { randomUUID } from 'node:crypto'
import { log } from '../log'
import { connectRedis, redis, redisKey } from '../redis'
import { settings } from '../settings'
import { invalidateHere, setCutOff } from './process-caches'
import type { Invalidation } from './process-caches'
import { COPY_LIFETIME_SECONDS, decodeCopy, encodeCopy } from './stored-copy'
import type { LastGoodCopy } from './stored-copy'
import { MAX_WITHDRAWALS, withdrawals } from './withdrawals'
import type { Withdrawal } from './withdrawals'

const FORMAT = 1
const PING_MS = 2000

interface Announcement extends Invalidation {
  from: string
  /** The first release sent none. */
  site?: string
}

const thisProcess = randomUUID()
let buildId = ''

const channel = (): string => redisKey(`purges:${FORMAT}`)
/** Another build's page names scripts that this one does not have. */
const pageKey = (key: string): string => redisKey(`page:${FORMAT}:${buildId}:${key}`)

const withdrawalsKey = (): string => redisKey(`withdrawals:${FORMAT}`)

/** A Redis server has one set of channels for all its databases, so a message names its site. */
function thisSite(): string {
  const { NUXT_REDIS_URL: url = '', NUXT_SHOPIFY_DOMAIN: shop } = settings()
  const database = /(?:\/|[?&]db=)(\d+)(?:$|[?&])/.exec(url)?.[1] ?? '0'
  return `${database} ${shop}`
}

export async function announce(invalidation: Invalidation): Promise<void> {
  const client = await redis()
  const announcement: Announcement = { ...invalidation, from: thisProcess, site: thisSite() }
  await client?.publish(channel(), JSON.stringify(announcement))
}

function applyAnnouncement(_channel: string, message: string): void {
  const { from, site = thisSite(), ...invalidation }: Announcement = JSON.parse(message)
  if (from !== thisProcess && site === thisSite()) invalidateHere(invalidation)
}

/** For processes that start later, or are cut off now. */
export async function shareWithdrawals(withdrawn: readonly Withdrawal[]): Promise<void> {
  const client = await redis()
  if (!client) return
  await client.zadd(withdrawalsKey(), ...withdrawn.flatMap(([tag, at]) => [at, tag]))
  // One more than a process keeps, so that whoever reads them knows that some were dropped.
  await client.zremrangebyrank(withdrawalsKey(), 0, -(MAX_WITHDRAWALS + 2))
}

async function readWithdrawals(): Promise<void> {
  const client = await redis()
  const tagsAndMoments = (await client?.zrange(withdrawalsKey(), 0, -1, 'WITHSCORES')) ?? []
  const tags = tagsAndMoments.filter((_, index) => index % 2 === 0)
  withdrawals.add(tags.map((tag, index) => [tag, Number(tagsAndMoments[2 * index + 1])]))
}

/** Whether this process is the first to claim the name. Without Redis, each one is. */
export async function claim(name: string, forMs: number): Promise<boolean> {
  const client = await redis()
  if (client?.status !== 'ready') return true
  const answer = await client.set(redisKey(`claim:${FORMAT}:${name}`), '', 'PX', forMs, 'NX')
  return answer === 'OK'
}

/** Applies the other processes' purges here, until what it returns is called. */
export async function followPurges(build: string): Promise<() => void> {
  buildId = build
  if (!settings().NUXT_REDIS_URL) return () => {}

  setCutOff(true)
  const listener = await connectRedis({ autoResubscribe: false })
  const reconnect = (): void => listener.disconnect(true)
  async function catchUp(): Promise<void> {
    await listener.subscribe(channel())
    await readWithdrawals()
    setCutOff(false)
  }
  listener.on('ready', () => catchUp().catch(reconnect))
  listener.on('close', () => setCutOff(true))
  listener.on('message', applyAnnouncement)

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
export async function shareLastGood(key: string, copy: LastGoodCopy): Promise<void> {
  const client = await redis()
  if (client?.status !== 'ready') return
  if (copy.response.status !== 200) await client.del(pageKey(key))
  else await client.set(pageKey(key), encodeCopy(copy), 'EX', COPY_LIFETIME_SECONDS)
}

export async function copyInRedis(key: string): Promise<LastGoodCopy | undefined> {
  try {
    const client = await redis()
    const text = await client?.get(pageKey(key))
    return text ? decodeCopy(text) : undefined
  } catch (err) {
    log.warn({ err }, 'Redis gave no last good copy')
    return undefined
  }
}
