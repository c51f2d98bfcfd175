import { callService } from '../services/call'
import { ServiceError } from '../failures'
import { requiredSetting } from '../settings'

const USER_AGENT = 'Vetrina'

/** Shopify refuses calls without these two. */
export const callerHeaders = (origin: string): Record<string, string> => ({
  origin,
  'user-agent': USER_AGENT,
})

/** One of the documents in which the shop names its own account endpoints. */
export function discover<T>(name: 'openid-configuration' | 'customer-account-api'): Promise<T> {
  return callService({
    service: 'shopify',
    api: 'shopify-accounts',
    name: 'Discovery',
    key: name,
    repeatable: true,
    async send(signal) {
      const response = await fetch(
        `${requiredSetting('NUXT_SHOPIFY_DOMAIN')}/.well-known/${name}`,
        { headers: { 'user-agent': USER_AGENT }, signal },
      ).catch(() => undefined)
      const value = response?.ok && (await response.json().catch(() => undefined))
      if (!value)
        throw new ServiceError(
          'shopify',
          `discovery answered ${response?.status ?? 'nothing'}`,
          !response || response.status >= 429,
        )
      return { value: value as T, tags: [] }
    },
  })
}
