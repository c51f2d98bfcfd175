import { callService } from '../services/call'
import { noAnswer } from '../services/service-errors'
import { ServiceError } from '../failures'
import { requiredSetting } from '../settings'

const USER_AGENT = 'Vetrina'

/** Shopify refuses calls without these two. */
export const callerHeaders = (origin: string): Record<string, string> => ({
  origin,
  'user-agent': USER_AGENT,
})

async function fetchDiscovery(name: string, signal: AbortSignal): Promise<unknown> {
  const url = `${requiredSetting('NUXT_SHOPIFY_DOMAIN')}/.well-known/${name}`
  const headers = { 'user-agent': USER_AGENT }
  const response = await fetch(url, { headers, signal }).catch((error: unknown) => {
    throw noAnswer('shopify', error)
  })

  const document = response.ok ? await response.json().catch(() => undefined) : undefined
  if (document) return document
  throw new ServiceError('shopify', `discovery answered ${response.status}`, response.status >= 429)
}

/** One of the documents in which the shop names its own account endpoints. */
export function discover<T>(name: 'openid-configuration' | 'customer-account-api'): Promise<T> {
  return callService({
    service: 'shopify',
    api: 'shopify-accounts',
    name: 'Discovery',
    key: name,
    repeatable: true,
    send: async (signal) => ({ value: (await fetchDiscovery(name, signal)) as T, tags: [] }),
  })
}
