import { settings } from '../settings'
import { visitorEvent } from '../http/cookies'
import { GrantRefused } from './oidc'
import type { Tokens } from './oidc'
import { refreshOnce } from './refresh'
import { sealedCookie } from './sealed'

/** A token is refreshed this long before it expires. */
const EARLY_MS = 60_000

const cookie = sealedCookie<Tokens>('account', 30 * 24 * 60 * 60)

/** The request's own cookie goes stale once this request has written a new one. */
export async function currentTokens(): Promise<Tokens | undefined> {
  if (!settings().NUXT_SHOPIFY_CUSTOMER_CLIENT_ID) return undefined
  return visitorEvent().context.customerTokens ?? cookie.read()
}

export async function storeTokens(tokens: Tokens): Promise<void> {
  visitorEvent().context.customerTokens = tokens
  await cookie.write(tokens)
}

export const forgetTokens = cookie.drop

/** A good access token, or nothing for a guest. `refused` is one that Shopify just turned down. */
export async function customerToken(refused?: string): Promise<string | undefined> {
  const tokens = await currentTokens()
  if (!tokens) return undefined
  const isGood = tokens.access !== refused && tokens.expiresAt > Date.now() + EARLY_MS
  if (isGood) return tokens.access

  try {
    const next = await refreshOnce(tokens)
    await storeTokens(next)
    return next.access
  } catch (error) {
    // The cookie stays: another request may just have replaced it with a good one.
    if (error instanceof GrantRefused) return undefined
    throw error
  }
}
