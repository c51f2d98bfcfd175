import { createHash, randomInt, randomUUID } from 'node:crypto'
import { getHeader, getQuery, sendRedirect, setResponseStatus } from 'h3'
import type { H3Event } from 'h3'
import { decodeJwt, exportJWK, generateKeyPair, SignJWT } from 'jose'
import type { GenerateKeyPairResult, JWTPayload } from 'jose'
import { LRUCache } from 'lru-cache'
import { readForm } from '../../core/page'
import { SHOP_ID } from '../identity'
import type { Shop } from '../shop'
import { customerByEmail, EMAIL } from './customers'
import type { Customer } from './customers'
import { codePage, emailPage, invalidRequestPage } from './pages'
import { furnishRegular } from './regular'
import { issueTokens, revoke } from './tokens'

export const ISSUER_PATH = `/authentication/${SHOP_ID}`
const SCOPE = 'openid email customer-account-api:full'
const KEPT_TEN_MINUTES = { max: 1000, ttl: 600_000 }

type Query = Record<string, string | undefined>

/** A sign-in that the customer has completed, and that the site has yet to exchange for tokens. */
interface Authorization {
  request: Query
  customer: Customer
}

function oauthError(event: H3Event, status: number, error: string): object {
  setResponseStatus(event, status)
  return { error }
}

function claimsOf(idToken: string): JWTPayload | undefined {
  try {
    return decodeJwt(idToken)
  } catch {
    return undefined
  }
}

/** OpenID Connect for a public client with PKCE, as Shopify's customer accounts speak it. */
export class OpenIdProvider {
  readonly issuer: string
  private readonly codesByEmail = new LRUCache<string, string>(KEPT_TEN_MINUTES)
  private readonly authorizations = new LRUCache<string, Authorization>(KEPT_TEN_MINUTES)
  private keyPair?: Promise<GenerateKeyPairResult>

  constructor(private readonly shop: Shop) {
    this.issuer = shop.origin + ISSUER_PATH
  }

  /** Asks for an email address, then for its code, and then sends the customer back to the site. */
  async authorize(event: H3Event): Promise<unknown> {
    const request = getQuery<Query>(event)
    const problem = this.problemWith(request)
    if (problem) return invalidRequestPage(event, 'sign-in', problem)

    const form = event.method === 'POST' ? await readForm(event) : new URLSearchParams()
    const email = form.get('email')?.trim() ?? ''
    if (!EMAIL.test(email)) return emailPage(event)

    const typedCode = form.get('code')?.trim()
    const sentCode = this.codesByEmail.get(email)
    if (!sentCode || typedCode !== sentCode) {
      const code = sentCode ?? this.sendCode(email)
      return codePage(event, { email, code, wasWrong: Boolean(typedCode) })
    }
    this.codesByEmail.delete(email)

    const code = `shcac_${randomUUID()}`
    const customer = customerByEmail(this.shop, email)
    await furnishRegular(this.shop, customer)
    this.authorizations.set(code, { request, customer })
    const callback = new URL(request.redirect_uri ?? '')
    callback.search = String(new URLSearchParams({ code, state: request.state ?? '' }))
    return sendRedirect(event, callback.href)
  }

  async token(event: H3Event, form: URLSearchParams): Promise<object> {
    if (!getHeader(event, 'user-agent')) return oauthError(event, 403, 'access_denied')
    const isOurClient = form.get('client_id') === this.shop.credentials.customerClientId
    if (!isOurClient || !this.isRegistered(getHeader(event, 'origin'))) {
      return oauthError(event, 401, 'invalid_client')
    }
    const isRefresh = form.get('grant_type') === 'refresh_token'
    const tokens = isRefresh ? this.refresh(form) : await this.exchangeCode(form)
    return tokens ?? oauthError(event, 400, 'invalid_grant')
  }

  logout(event: H3Event): unknown {
    const query = getQuery<Query>(event)
    const claims = claimsOf(query.id_token_hint ?? '')
    const target = query.post_logout_redirect_uri ?? ''
    if (!claims || !this.isRegistered(target)) {
      const reason = 'It needs an id_token_hint and a registered post_logout_redirect_uri.'
      return invalidRequestPage(event, 'sign-out', reason)
    }
    revoke(this.shop, (grant) => grant.sessionId === claims.sid)
    return sendRedirect(event, target)
  }

  async publicKeys(): Promise<object> {
    const { publicKey } = await this.keys()
    return { keys: [await exportJWK(publicKey)] }
  }

  /** Made on first use, because an RSA key takes a while. */
  private keys(): Promise<GenerateKeyPairResult> {
    this.keyPair ??= generateKeyPair('RS256')
    return this.keyPair
  }

  private isRegistered(url = ''): boolean {
    return URL.canParse(url) && new URL(url).origin === this.shop.siteUrl
  }

  private problemWith(request: Query): string | undefined {
    if (request.client_id !== this.shop.credentials.customerClientId) {
      return "The client_id is not this shop's."
    }
    if (!this.isRegistered(request.redirect_uri)) return 'The redirect_uri is not registered.'
    if (request.response_type !== 'code' || request.scope !== SCOPE || !request.state) {
      return `It needs response_type=code, a state, and the scope "${SCOPE}".`
    }
    if (request.code_challenge_method !== 'S256' || !request.code_challenge) {
      return 'A public client must use PKCE with S256.'
    }
    return undefined
  }

  private sendCode(email: string): string {
    const code = String(randomInt(100_000, 1_000_000))
    this.codesByEmail.set(email, code)
    return code
  }

  /** A refresh token works once. */
  private refresh(form: URLSearchParams): object | undefined {
    const grant = this.shop.grants.get(form.get('refresh_token') ?? '')
    if (grant?.kind !== 'refresh') return undefined
    this.shop.grants.delete(grant.token)
    return issueTokens(this.shop, grant)
  }

  /** A code is spent by the first try, also when that fails. */
  private async exchangeCode(form: URLSearchParams): Promise<object | undefined> {
    const code = form.get('code') ?? ''
    const authorization = this.authorizations.get(code)
    this.authorizations.delete(code)
    if (!authorization || form.get('grant_type') !== 'authorization_code') return undefined

    const { request, customer } = authorization
    const verifier = form.get('code_verifier') ?? ''
    const challenge = createHash('sha256').update(verifier).digest('base64url')
    if (request.code_challenge !== challenge) return undefined
    if (request.redirect_uri !== form.get('redirect_uri')) return undefined

    const sessionId = randomUUID()
    const idToken = await this.idToken(authorization, sessionId)
    const tokens = issueTokens(this.shop, { customerId: customer.id, sessionId })
    return { ...tokens, id_token: idToken }
  }

  private async idToken({ request, customer }: Authorization, sessionId: string): Promise<string> {
    const { privateKey } = await this.keys()
    const claims = {
      nonce: request.nonce,
      sid: sessionId,
      email: customer.email,
      email_verified: true,
    }
    return new SignJWT(claims)
      .setProtectedHeader({ alg: 'RS256' })
      .setIssuer(this.issuer)
      .setAudience(this.shop.credentials.customerClientId)
      .setSubject(customer.id)
      .setIssuedAt()
      .setExpirationTime('1h')
      .sign(privateKey)
  }
}
