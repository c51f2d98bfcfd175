import { settings } from '../settings'
import { visitorEvent } from '../http/cookies'
import { GrantRefused } from './oidc'
import type { Tokens } from './oidc'
import { refreshOnce } from './refresh'
import { sealedCookie } from './sealed'

const EARLY_MS = 60_000

const cookie = sealedCookie<Tokens>('account', 30 * 24 * 60 * 60)

/** The request's own cookie goes stale once this request has written a new one. */
export async function currentTokens(): Promise<Tokens | undefined> {
  return settings().NUXT_SHOPIFY_CUSTOMER_CLIENT_ID
    ? (visitorEvent().context.customerTokens ?? (await cookie.read()))
    : undefined
}

export async function storeTokens(tokens: Tokens): Promise<void> {
  visitorEvent().context.customerTokens = tokens
  await cookie.write(tokens)
}

export const forgetTokens = cookie.drop

/** A good access token, or nothing for a guest. `refused` is one that Shopify has just turned down. */
export async function customerToken(refused?: string): Promise<string | undefined> {
  const tokens = await currentTokens()
  if (!tokens || (tokens.access !== refused && tokens.expiresAt > Date.now() + EARLY_MS))
    return tokens?.access
  try {
    const next = await refreshOnce(tokens)
    await storeTokens(next)
    return next.access
  } catch (error) {
    // The cookie stays: another request may just have replaced it with a good one.
    if (!(error instanceof GrantRefused)) throw error
  }
}
