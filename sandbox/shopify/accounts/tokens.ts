import { randomBytes } from 'node:crypto'
import type { Shop } from '../shop'
import type { Customer } from './customers'

const ACCESS_SECONDS = 3600

/** What a token stands for. */
export interface Grant {
  token: string
  kind: 'access' | 'refresh'
  customerId: string
  sessionId: string
  expiresAt?: number
}

/** The tokens are as long as Shopify's, since a site must fit them in a cookie. */
export function issueTokens(
  { grants }: Shop,
  { customerId, sessionId }: Pick<Grant, 'customerId' | 'sessionId'>,
): object {
  const access = `shcat_${randomBytes(540).toString('base64url')}`
  const refresh = `shcrt_${randomBytes(64).toString('base64url')}`
  const expiresAt = Date.now() + ACCESS_SECONDS * 1000
  grants.set(access, { token: access, kind: 'access', customerId, sessionId, expiresAt })
  grants.set(refresh, { token: refresh, kind: 'refresh', customerId, sessionId })
  return {
    access_token: access,
    refresh_token: refresh,
    expires_in: ACCESS_SECONDS,
    token_type: 'bearer',
  }
}

export function customerOfToken({ grants, customers }: Shop, token: string): Customer | undefined {
  const grant = grants.get(token)
  if (grant?.kind !== 'access') return undefined
  const hasExpired = (grant.expiresAt ?? 0) <= Date.now()
  return hasExpired ? undefined : customers.get(grant.customerId)
}

export function revoke({ grants }: Shop, isRevoked: (grant: Grant) => boolean): void {
  for (const { token } of grants.all().filter(isRevoked)) grants.delete(token)
}
