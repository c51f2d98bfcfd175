import { createHash, randomInt, randomUUID } from 'node:crypto'
import { defineEventHandler, getHeader, getQuery, sendRedirect, setResponseStatus } from 'h3'
import type { H3Event, Router } from 'h3'
import { decodeJwt, exportJWK, generateKeyPair, SignJWT } from 'jose'
import { LRUCache } from 'lru-cache'
import { html } from '../../core/html'
import { readForm, sandboxPage } from '../../core/page'
import type { Traffic } from '../../core/traffic'
import { API_VERSION, injectedFailure } from '../graphql/endpoint'
import { SHOP_ID } from '../identity'
import type { Shop } from '../shop'
import { customerByEmail, EMAIL } from './customers'
import { issueTokens, revoke } from './tokens'

const ISSUER_PATH = `/authentication/${SHOP_ID}`
const SCOPE = 'openid email customer-account-api:full'
const TEN_MINUTES = { max: 1000, ttl: 600_000 }

type Request = Record<string, string | undefined>

/** OpenID Connect for a public client, as Shopify's customer accounts speak it. */
export function signInRoutes(shop: Shop, traffic: Traffic, router: Router): Router {
  const issuer = shop.origin + ISSUER_PATH
  const emailedCodes = new LRUCache<string, string>(TEN_MINUTES)
  const authorizations = new LRUCache<string, Request & { customerId: string }>(TEN_MINUTES)
  let generated: ReturnType<typeof generateKeyPair> | undefined
  const keys = (): NonNullable<typeof generated> => (generated ??= generateKeyPair('RS256'))
  const isRegistered = (url = ''): boolean =>
    URL.canParse(url) && new URL(url).origin === shop.siteUrl

  function flawIn(request: Request): string | undefined {
    if (request.client_id !== shop.credentials.customerClientId)
      return "The client_id is not this shop's."
    if (!isRegistered(request.redirect_uri)) return 'The redirect_uri is not registered.'
    if (request.response_type !== 'code' || request.scope !== SCOPE || !request.state)
      return `It needs response_type=code, a state, and the scope "${SCOPE}".`
    if (request.code_challenge_method !== 'S256' || !request.code_challenge)
      return 'A public client must use PKCE with S256.'
  }

  async function authorize(event: H3Event): Promise<unknown> {
    const request = getQuery(event) as Request
    const flaw = flawIn(request)
    if (flaw)
      return sandboxPage(
        event,
        'This sign-in request is not valid',
        html`<p role="alert">${flaw}</p>`,
        400,
      )
    const form = event.method === 'POST' ? await readForm(event) : new URLSearchParams()
    const [email, typed] = [form.get('email')?.trim() ?? '', form.get('code')?.trim()]
    if (!EMAIL.test(email))
      return sandboxPage(
        event,
        'Sign in',
        html`<form method="post">
          <label>Email<input type="email" name="email" autocomplete="email" required /></label
          ><button>Continue</button>
        </form>`,
      )
    if (!typed || typed !== emailedCodes.get(email)) {
      if (!emailedCodes.has(email)) emailedCodes.set(email, String(randomInt(100_000, 1_000_000)))
      return sandboxPage(
        event,
        'Enter the code',
        html`<p>
            Shopify would email it to ${email}. Your code is
            <strong>${emailedCodes.get(email)}</strong>.
          </p>
          ${typed && html`<p role="alert">That code is not right.</p>`}
          <form method="post">
            <input type="hidden" name="email" value="${email}" /><label
              >Code<input
                name="code"
                inputmode="numeric"
                autocomplete="one-time-code"
                required /></label
            ><button>Sign in</button>
          </form>`,
      )
    }
    emailedCodes.delete(email)
    const code = `shcac_${randomUUID()}`
    authorizations.set(code, { ...request, customerId: customerByEmail(shop, email).id })
    const target = new URL(request.redirect_uri!)
    target.search = String(new URLSearchParams({ code, state: request.state! }))
    return sendRedirect(event, target.href)
  }

  async function token(event: H3Event): Promise<object> {
    const form = Object.fromEntries(await readForm(event))
    const refuse = (status: number, error: string): object => {
      setResponseStatus(event, status)
      return { error }
    }
    const failure = await injectedFailure(event, traffic)
    if (failure) return failure
    if (!getHeader(event, 'user-agent')) return refuse(403, 'access_denied')
    if (
      form.client_id !== shop.credentials.customerClientId ||
      !isRegistered(getHeader(event, 'origin'))
    )
      return refuse(401, 'invalid_client')
    if (form.grant_type === 'refresh_token') {
      const grant = shop.grants.get(form.refresh_token ?? '')
      if (grant?.kind !== 'refresh') return refuse(400, 'invalid_grant')
      shop.grants.delete(grant.token)
      return issueTokens(shop, grant)
    }
    const request = authorizations.get(form.code ?? '')
    authorizations.delete(form.code ?? '')
    const challenge = createHash('sha256')
      .update(form.code_verifier ?? '')
      .digest('base64url')
    if (
      form.grant_type !== 'authorization_code' ||
      !request ||
      request.redirect_uri !== form.redirect_uri ||
      request.code_challenge !== challenge
    )
      return refuse(400, 'invalid_grant')
    const sessionId = randomUUID()
    const claims = {
      nonce: request.nonce,
      sid: sessionId,
      email: shop.customers.get(request.customerId)!.email,
      email_verified: true,
    }
    const idToken = await new SignJWT(claims)
      .setProtectedHeader({ alg: 'RS256' })
      .setIssuer(issuer)
      .setAudience(form.client_id)
      .setSubject(request.customerId)
      .setIssuedAt()
      .setExpirationTime('1h')
      .sign((await keys()).privateKey)
    return { ...issueTokens(shop, { ...request, sessionId }), id_token: idToken }
  }

  async function logout(event: H3Event): Promise<unknown> {
    const { id_token_hint: hint = '', post_logout_redirect_uri: target } = getQuery(
      event,
    ) as Request
    const claims = await (async () => decodeJwt(hint))().catch(() => undefined)
    if (!claims || !isRegistered(target))
      return sandboxPage(
        event,
        'This sign-out request is not valid',
        html`<p role="alert">
          It needs an id_token_hint and a registered post_logout_redirect_uri.
        </p>`,
        400,
      )
    revoke(shop, (grant) => grant.sessionId === claims.sid)
    return sendRedirect(event, target!)
  }

  const discovery = (document: object): ReturnType<typeof defineEventHandler> =>
    defineEventHandler(async (event) => (await injectedFailure(event, traffic)) ?? document)
  return router
    .get(
      '/.well-known/openid-configuration',
      discovery({
        issuer,
        authorization_endpoint: `${issuer}/oauth/authorize`,
        token_endpoint: `${issuer}/oauth/token`,
        end_session_endpoint: `${issuer}/logout`,
        jwks_uri: `${issuer}/.well-known/jwks.json`,
        response_types_supported: ['code'],
        code_challenge_methods_supported: ['S256'],
        id_token_signing_alg_values_supported: ['RS256'],
      }),
    )
    .get(
      '/.well-known/customer-account-api',
      discovery({
        graphql_api: `${shop.origin}/${SHOP_ID}/account/customer/api/${API_VERSION}/graphql`,
      }),
    )
    .get(
      `${ISSUER_PATH}/.well-known/jwks.json`,
      defineEventHandler(async () => ({ keys: [await exportJWK((await keys()).publicKey)] })),
    )
    .use(`${ISSUER_PATH}/oauth/authorize`, defineEventHandler(authorize), ['get', 'post'])
    .post(`${ISSUER_PATH}/oauth/token`, defineEventHandler(token))
    .get(`${ISSUER_PATH}/logout`, defineEventHandler(logout))
    .get(
      '/account',
      defineEventHandler((event) =>
        sandboxPage(event, 'Account', html`<p>Shopify's own account pages would be here.</p>`),
      ),
    )
    .delete(
      '/_sandbox/customer-tokens',
      defineEventHandler(() => revoke(shop, (grant) => grant.kind === 'access') ?? null),
    )
}
