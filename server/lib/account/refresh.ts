import { setTimeout as sleep } from 'node:timers/promises'
import { LRUCache } from 'lru-cache'
import { redis, redisKey } from '../redis'
import { signature } from '../secrets'
import { refreshTokens } from './oidc'
import type { Tokens } from './oidc'
import { seal, unseal } from './sealed'

/** For this long, a request that still carries the old cookie gets the same new tokens. */
const SHARED_SECONDS = 60
const CLAIM_SECONDS = 6

const refreshes = new LRUCache<string, Promise<Tokens>>({ max: 10_000, ttl: SHARED_SECONDS * 1000 })

async function acrossProcesses(tokens: Tokens): Promise<Tokens> {
  const client = await redis()
  if (client?.status !== 'ready') return refreshTokens(tokens)
  const key = redisKey(`refresh:${signature('refresh', tokens.refresh).toString('hex')}`)
  while (!(await client.set(key, '', 'EX', CLAIM_SECONDS, 'NX'))) {
    const done = await unseal<Tokens>('refresh', (await client.get(key)) ?? '')
    if (done) return done
    await sleep(50)
  }
  const next = await refreshTokens(tokens).catch(async (error: unknown) => {
    await client.del(key)
    throw error
  })
  await client.set(key, await seal('refresh', next, SHARED_SECONDS), 'EX', SHARED_SECONDS)
  return next
}

/** A refresh token works once, so simultaneous requests share one refresh. */
export function refreshOnce(tokens: Tokens): Promise<Tokens> {
  if (!refreshes.has(tokens.refresh)) {
    refreshes.set(
      tokens.refresh,
      acrossProcesses(tokens).catch((error: unknown) => {
        refreshes.delete(tokens.refresh)
        throw error
      }),
    )
  }
  return refreshes.get(tokens.refresh)!
}
