import { decodeJwt } from 'jose'
import * as oidc from 'openid-client'
import { ServiceError } from '../failures'
import { log } from '../log'
import { currentScope } from '../scope'
import { demandOf } from '../services/demand'
import { takeTurn } from '../services/send'
import { isLoopback, requiredSetting } from '../settings'
import { absoluteUrl } from '../http/absolute-url'
import { callerHeaders, discover } from './endpoints'

const TIMEOUT_S = 5

export interface Tokens {
  access: string
  refresh: string
  /** Sign-out needs it, and a refresh brings no new one. */
  id: string
  expiresAt: number
}

/** What the browser keeps between leaving for Shopify and coming back. */
export interface Attempt {
  state: string
  nonce: string
  verifier: string
}

/** Shopify has turned the code or the refresh token down. */
export class GrantRefused extends Error {}

export const siteOrigin = (): string => new URL(absoluteUrl('/')).origin
const callbackUrl = (): string => `${siteOrigin()}/api/account/callback`

/**
 * Shopify's id tokens may have a number for `sub`, which the library refuses. So the token is
 * renamed to `identity`, which the library ignores, and `finishSignIn` checks it.
 */
async function shopifyFetch(url: string, options: oidc.CustomFetchOptions): Promise<Response> {
  const response = await fetch(url, {
    ...options,
    headers: { ...options.headers, ...callerHeaders(siteOrigin()) },
  } as RequestInit)
  if (!response.ok) return response
  const { id_token: identity, ...rest } = (await response.json()) as Record<string, unknown>
  return Response.json({ token_type: 'bearer', ...rest, identity })
}

async function configuration(): Promise<oidc.Configuration> {
  const config = new oidc.Configuration(
    await discover<oidc.ServerMetadata>('openid-configuration'),
    requiredSetting('NUXT_SHOPIFY_CUSTOMER_CLIENT_ID'),
    undefined,
    oidc.None(),
  )
  config[oidc.customFetch] = shopifyFetch
  config.timeout = TIMEOUT_S
  if (isLoopback(requiredSetting('NUXT_SHOPIFY_DOMAIN'))) oidc.allowInsecureRequests(config)
  return config
}

/** Only `invalid_grant` ends a sign-in. Any other failure of the token endpoint is an outage. */
function rethrow(error: unknown): never {
  const isRefused =
    (error instanceof oidc.ResponseBodyError && error.error === 'invalid_grant') ||
    error instanceof oidc.AuthorizationResponseError
  if (isRefused) throw new GrantRefused()
  const { code, name } = error as Error & { code?: string }
  throw new ServiceError('shopify', `the token endpoint failed (${code ?? name})`, true)
}

/**
 * It passes the limiter, but not the breaker: a malformed callback fails here too, and one visitor
 * must not be able to close every account.
 */
async function exchange(
  grant: () => Promise<oidc.TokenEndpointResponse>,
): Promise<oidc.TokenEndpointResponse> {
  const demand = demandOf([currentScope()], false)
  const release = await takeTurn({ service: 'shopify', api: 'shopify-accounts' }, demand)
  return grant().catch(rethrow).finally(release)
}

function toTokens(
  reply: oidc.TokenEndpointResponse,
  before: Pick<Tokens, 'id' | 'refresh'>,
): Tokens {
  return {
    access: reply.access_token,
    refresh: reply.refresh_token ?? before.refresh,
    id: before.id,
    expiresAt: Date.now() + (reply.expires_in ?? 3600) * 1000,
  }
}

/** Shopify's language code `PT_BR` is the locale `pt-BR`. */
function localeOf(languageCode: string): string {
  return languageCode.replace(/^[A-Z]+/, (language) => language.toLowerCase()).replace('_', '-')
}

export async function beginSignIn(): Promise<{ url: string; attempt: Attempt }> {
  const attempt = {
    state: oidc.randomState(),
    nonce: oidc.randomNonce(),
    verifier: oidc.randomPKCECodeVerifier(),
  }
  const url = oidc.buildAuthorizationUrl(await configuration(), {
    redirect_uri: callbackUrl(),
    scope: 'openid email customer-account-api:full',
    state: attempt.state,
    nonce: attempt.nonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(attempt.verifier),
    code_challenge_method: 'S256',
    locale: localeOf(currentScope().market.language),
  })
  return { url: url.href, attempt }
}

export async function finishSignIn(
  query: URLSearchParams,
  { state, nonce, verifier }: Attempt,
): Promise<Tokens> {
  if (query.get('state') !== state || !query.get('code')) throw new GrantRefused()
  const config = await configuration()
  const callback = new URL(`${callbackUrl()}?${query}`)
  const expected = { expectedState: state, pkceCodeVerifier: verifier }
  const reply = await exchange(() => oidc.authorizationCodeGrant(config, callback, expected))
  // It came straight from the token endpoint, so its signature adds nothing.
  const claims = decodeJwt(String(reply.identity))
  const checks = {
    nonce: claims.nonce === nonce,
    iss: claims.iss === config.serverMetadata().issuer,
    aud: [claims.aud].flat().includes(config.clientMetadata().client_id),
  }
  if (Object.values(checks).includes(false)) {
    log.warn({ checks }, 'A sign-in was refused for the claims of its id token')
    throw new GrantRefused()
  }
  return toTokens(reply, { id: String(reply.identity), refresh: '' })
}

export async function refreshTokens(tokens: Tokens): Promise<Tokens> {
  const config = await configuration()
  const reply = await exchange(() => oidc.refreshTokenGrant(config, tokens.refresh))
  return toTokens(reply, tokens)
}

export function customerIdOf(tokens: Tokens): string {
  return String(decodeJwt(tokens.id).sub)
}

export async function signOutUrl(tokens: Tokens): Promise<string> {
  return oidc.buildEndSessionUrl(await configuration(), {
    id_token_hint: tokens.id,
    post_logout_redirect_uri: absoluteUrl('/'),
  }).href
}
