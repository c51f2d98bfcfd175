import { once } from 'node:events'
import { createServer } from 'node:http'
import type { IncomingHttpHeaders, Server, ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { createApp, createRouter, defineEventHandler, toNodeListener } from 'h3'
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest'
import storefrontRoute from '#vetrina/server/api/[version]/graphql.json'
import mcpRoute from '#vetrina/server/api/mcp.post'
import { publicStorefrontToken } from '#vetrina/server/lib/analytics'
import { probeShopify } from '#vetrina/server/lib/commerce/cart/calls'
import { productByHandle } from '#vetrina/server/lib/commerce/products'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { breakerOf } from '#vetrina/server/lib/services/breaker'
import { settings } from '#vetrina/server/lib/settings'

const PROXY = '/api/unstable/graphql.json'
const MCP = '/api/mcp'
const OURS = 'cart=abc; cart_key=secret; account=sealed'
const SHOPIFYS = '_shopify_essential=e; _shopify_analytics=a; _shopify_marketing=m'
const ACCEPTED = `${OURS}; ${SHOPIFYS}; consent=1.1.1`
const REFUSED = `${OURS}; ${SHOPIFYS}; consent=1.0.0`
const ANALYTICS_COOKIE = '_shopify_analytics=new; Domain=example.com; HttpOnly'

function answer(response: ServerResponse): void {
  response.setHeader('set-cookie', [ANALYTICS_COOKIE, 'cart=theirs', 'consent=1.1.1'])
  response.writeHead(200, { 'content-type': 'application/json', 'server-timing': '_y;desc=1' })
  response.end('{"data":{"product":null}}')
}

let reply = answer
let calls: { url?: string; headers: IncomingHttpHeaders; body: string }[] = []
const shopify = createServer(async (request, response) => {
  calls.push({ url: request.url, headers: request.headers, body: await text(request) })
  reply(response)
})

const router = createRouter()
  .use('/api/:version/graphql.json', storefrontRoute)
  .post(MCP, mcpRoute)
  .post(
    '/cart',
    defineEventHandler(() => probeShopify().then(() => 'answered')),
  )
  .post(
    '/product',
    defineEventHandler(() => productByHandle(crypto.randomUUID())),
  )
const site = createServer(
  toNodeListener(
    createApp().use(
      defineEventHandler((event) => {
        const draft = event.path.endsWith('?draft')
          ? { sessionEnd: Infinity, timeTravels: false }
          : undefined
        return runInScope(createScope({ event, draft }), () => router.handler(event))
      }),
    ),
  ),
)

function originOf(server: Server): string {
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

/** Each test is another visitor, with a rate limit of their own. */
let visitorCount = 0
const address = () => `192.0.2.${visitorCount}`

function post(path: string, headers: Record<string, string> = {}, body = '{}'): Promise<Response> {
  return fetch(originOf(site) + path, {
    method: 'POST',
    headers: { 'x-forwarded-for': address(), ...headers },
    body,
  })
}

beforeAll(async () => {
  await once(shopify.listen(0, '127.0.0.1'), 'listening')
  await once(site.listen(0, '127.0.0.1'), 'listening')
  vi.stubEnv('NUXT_SHOPIFY_DOMAIN', originOf(shopify))
  vi.stubEnv('NUXT_SHOPIFY_PRIVATE_TOKEN', 'private-token')
  vi.stubEnv('NUXT_TRUSTED_PROXIES', '127.0.0.1')
})
beforeEach(() => {
  reply = answer
  calls = []
  visitorCount += 1
  Object.assign(settings(), {
    NUXT_ANALYTICS_SHOPIFY: true,
    NUXT_SHOPIFY_STOREFRONT_TOKEN: 'public-token',
  })
  breakerOf('shopify-proxy').succeeded()
  breakerOf('shopify-mcp').succeeded()
})
afterAll(() => {
  for (const server of [shopify, site]) server.close().closeAllConnections()
})

describe('the Storefront API’s proxy', () => {
  it('passes the public token and Shopify’s cookies, and nothing of ours', async () => {
    const headers = {
      'cookie': ACCEPTED,
      'authorization': 'Bearer ours',
      'shopify-storefront-private-token': 'given',
      'x-shopify-uniquetoken': 'unique',
    }
    const response = await post(PROXY, headers, '{"query":"ü"}')
    expect(calls).toMatchObject([{ url: PROXY, body: '{"query":"ü"}' }])
    expect(calls[0]?.headers).toMatchObject({
      'cookie': SHOPIFYS,
      'x-shopify-storefront-access-token': 'public-token',
      'x-shopify-uniquetoken': 'unique',
      'x-shopify-client-ip': address(),
    })
    expect(JSON.stringify(calls)).not.toMatch(/private|secret|Bearer/)
    expect(response.headers.getSetCookie()).toEqual([ANALYTICS_COOKIE])
    expect(response.headers.has('server-timing')).toBe(false)
    expect(await response.json()).toEqual({ data: { product: null } })
  })

  it('erases the tracking cookies after a refusal, whatever Shopify sets', async () => {
    const response = await post(PROXY, { cookie: REFUSED })
    expect(response.headers.getSetCookie()).toEqual([
      '_shopify_analytics=; Path=/; Max-Age=0',
      '_shopify_marketing=; Path=/; Max-Age=0',
      `${ANALYTICS_COOKIE}; Max-Age=0`,
    ])
  })

  it('erases them in an outage too', async () => {
    reply = (response) => response.writeHead(500).end()
    const response = await post(PROXY, { cookie: REFUSED })
    expect(response.status).toBe(503)
    expect(response.headers.getSetCookie()).toHaveLength(2)
  })

  it('refuses another site, another method and what is no version', async () => {
    const responses = [
      await post(PROXY, { 'sec-fetch-site': 'cross-site' }),
      await fetch(originOf(site) + PROXY),
      await post('/api/latest/graphql.json'),
    ]
    expect(responses.map(({ status }) => status)).toEqual([403, 405, 404])
    expect(calls).toEqual([])
  })

  it('does not exist without the adapter', async () => {
    settings().NUXT_ANALYTICS_SHOPIFY = false
    expect((await post(PROXY)).status).toBe(404)
    expect(calls).toEqual([])
  })

  it.each([undefined, 'private-token', 'shpat_1'])(
    'does not take %s as the public token',
    (token) => {
      settings().NUXT_SHOPIFY_STOREFRONT_TOKEN = token
      expect(publicStorefrontToken).toThrow('public token in NUXT_SHOPIFY_STOREFRONT_TOKEN')
    },
  )
})

it('passes /api/mcp with no cookie or token, also without the adapter', async () => {
  settings().NUXT_ANALYTICS_SHOPIFY = false
  const response = await post(MCP, { cookie: ACCEPTED, authorization: 'Bearer token' })
  expect(calls).toMatchObject([{ url: MCP }])
  expect(JSON.stringify(calls)).not.toMatch(/cookie|token/)
  expect([response.status, response.headers.getSetCookie()]).toEqual([200, []])
})

describe.each([PROXY, MCP])('%s', (path) => {
  it('refuses a body of over 64 KB', async () => {
    expect((await post(path, {}, 'x'.repeat(64 * 1024 + 1))).status).toBe(413)
    expect(calls).toEqual([])
  })

  it('refuses an address after 60 calls', async () => {
    const responses = await Promise.all(Array.from({ length: 61 }, () => post(path)))
    expect(responses.filter(({ status }) => status === 429)).toHaveLength(1)
  })

  it('passes a refusal on, but never as a page', async () => {
    reply = (response) => response.writeHead(403, { 'content-type': 'text/html' }).end('<p>No')
    const response = await post(path)
    expect([response.status, response.headers.get('content-type')]).toEqual([403, 'text/plain'])
    expect(breakerOf('shopify').state).toBe('up')
  })

  it.each<[string, typeof answer]>([
    ['a redirect', (response) => response.writeHead(302, { location: '/password' }).end()],
    ['an answer of over 1 MB', (response) => response.end('x'.repeat(1024 * 1024 + 1))],
  ])('is a 503 for %s', async (_, given) => {
    reply = given
    expect((await post(path)).status).toBe(503)
    expect(calls).toHaveLength(1)
  })
})

it('leaves buying alone when forwarded calls hang', async () => {
  reply = () => undefined
  const hanging = [PROXY, MCP].flatMap((path) => Array.from({ length: 5 }, () => post(path)))
  const responses = await Promise.all(hanging)
  expect(responses.every(({ status }) => status === 503)).toBe(true)
  const states = ['shopify-proxy', 'shopify-mcp', 'shopify-cart', 'shopify'].map(
    (api) => breakerOf(api).state,
  )
  expect(states).toEqual(['down', 'down', 'up', 'up'])

  reply = answer
  expect((await post('/cart')).ok).toBe(true)
})

describe('the server’s own calls', () => {
  it('carry Shopify’s cookies both ways for the cart, after consent', async () => {
    const response = await post('/cart', { cookie: ACCEPTED })
    expect(calls[0]?.headers.cookie).toBe(SHOPIFYS)
    expect(response.headers.getSetCookie()).toEqual([ANALYTICS_COOKIE])
  })

  it('withhold the marketing cookie under Global Privacy Control', async () => {
    await post('/cart', { 'cookie': ACCEPTED, 'sec-gpc': '1' })
    expect(calls[0]?.headers.cookie).toBe('_shopify_essential=e; _shopify_analytics=a')
  })

  it.each([
    ['before a choice', '/cart', SHOPIFYS, true],
    ['after a refusal', '/cart', REFUSED, true],
    ['in draft mode', '/cart?draft', ACCEPTED, true],
    ['without the adapter', '/cart', ACCEPTED, false],
    ['for a product', '/product', ACCEPTED, true],
  ])('carry none %s', async (_, path, cookie, isOn) => {
    settings().NUXT_ANALYTICS_SHOPIFY = isOn
    const response = await post(path, { cookie })
    expect(calls.map(({ headers }) => headers.cookie)).toEqual([undefined])
    expect(response.headers.getSetCookie()).toEqual([])
  })
})
