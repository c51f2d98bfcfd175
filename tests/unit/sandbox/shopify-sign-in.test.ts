import { createHash } from 'node:crypto'
import { decodeJwt } from 'jose'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { hostServices } from '#vetrina/sandbox/core/host'
import type { RunningSandbox } from '#vetrina/sandbox/core/host'
import { demoCatalog } from '#vetrina/sandbox/demo/catalog'
import { createShopify } from '#vetrina/sandbox/shopify'
import { ISSUER_PATH } from '#vetrina/sandbox/shopify/accounts/provider'
import { temporaryFolder } from '../../support/process'

const SITE = 'http://127.0.0.1'
const VERIFIER = 'a-verifier'
let sandbox: RunningSandbox

function client(): Record<string, string> {
  const clientId = sandbox.settings.NUXT_SHOPIFY_CUSTOMER_CLIENT_ID ?? ''
  return { client_id: clientId, redirect_uri: `${SITE}/callback` }
}

function post(path: string, form: Record<string, string>): Promise<Response> {
  return fetch(sandbox.origin + ISSUER_PATH + path, {
    method: 'POST',
    headers: { origin: SITE },
    body: new URLSearchParams(form),
    redirect: 'manual',
  })
}

async function authorize(): Promise<string> {
  const query = new URLSearchParams({
    ...client(),
    response_type: 'code',
    scope: 'openid email customer-account-api:full',
    state: 'state',
    nonce: 'nonce',
    code_challenge_method: 'S256',
    code_challenge: createHash('sha256').update(VERIFIER).digest('base64url'),
  })
  const email = 'ada@example.com'
  const codePage = await post(`/oauth/authorize?${query}`, { email })
  const [, code = ''] = /<strong>(\d+)/.exec(await codePage.text()) ?? []
  const redirect = await post(`/oauth/authorize?${query}`, { email, code })
  return new URL(redirect.headers.get('location') ?? '').searchParams.get('code') ?? ''
}

async function requestTokens(form: Record<string, string>) {
  const response = await post('/oauth/token', { ...client(), ...form })
  return response.json()
}

const exchange = (code: string, verifier: string) =>
  requestTokens({ grant_type: 'authorization_code', code, code_verifier: verifier })

beforeAll(async () => {
  const options = { catalog: demoCatalog(), webhookUrl: `${SITE}/unused` }
  sandbox = await hostServices({
    port: 0,
    dataDir: temporaryFolder(),
    stateName: 'sign-in',
    services: (context) => [createShopify(context, options)],
  })
})
afterAll(() => sandbox.close())

it('gives tokens for a code, and takes each refresh token once', async () => {
  const tokens = await exchange(await authorize(), VERIFIER)
  expect(decodeJwt(tokens.id_token)).toMatchObject({ nonce: 'nonce', email: 'ada@example.com' })

  const refresh = { grant_type: 'refresh_token', refresh_token: tokens.refresh_token }
  expect(await requestTokens(refresh)).toHaveProperty('access_token')
  expect(await requestTokens(refresh)).toEqual({ error: 'invalid_grant' })
})

it('spends a code that comes with the wrong verifier', async () => {
  const code = await authorize()
  expect(await exchange(code, 'wrong')).toEqual({ error: 'invalid_grant' })
  expect(await exchange(code, VERIFIER)).toEqual({ error: 'invalid_grant' })
})
