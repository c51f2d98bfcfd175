import { getRequestHeader, setResponseHeader, setResponseStatus } from 'h3'
import type { H3Event } from 'h3'
import { publicStorefrontToken, reportsToShopify } from '../analytics'
import { forwardToShop } from '../commerce/forward'
import type { ForwardedReply } from '../commerce/forward'
import {
  allShopifyCookies,
  eraseRefusedCookies,
  returnShopifyCookies,
} from '../commerce/shopify-cookies'
import { readBounded, Refusal } from '../http/body'
import { buyerIp } from '../http/buyer-ip'
import { assertSameOrigin } from '../http/posts'
import { rateLimit } from '../http/rate-limit'

const MAX_BODY_BYTES = 64 * 1024
const CALLS_PER_WINDOW = 60
const WINDOW_S = 10

const API_VERSION = /^(?:unstable|\d{4}-\d{2})$/
/** Any other type is sent as plain text, so that no answer can be a page on our origin. */
const REPLY_TYPE = /^(?:application\/json|text\/event-stream)\s*(?:;|$)/

/** Shopify may answer 403 to a header that it does not expect. */
const MCP_HEADERS = ['accept', 'accept-language', 'content-type', 'user-agent']
const STOREFRONT_HEADERS = [
  ...MCP_HEADERS,
  'origin',
  'referer',
  'shopify-storefront-consent-management',
  'x-shopify-uniquetoken',
  'x-shopify-visittoken',
]

const allowsCall = rateLimit(CALLS_PER_WINDOW, WINDOW_S)

function readWithinLimits(event: H3Event, route: 'storefront' | 'mcp'): Promise<Buffer> {
  if (!allowsCall(`${route} ${buyerIp(event)}`)) {
    throw new Refusal(
      429,
      'TOO_MANY',
      `Send at most ${CALLS_PER_WINDOW} calls in ${WINDOW_S} seconds.`,
    )
  }
  return readBounded(event, MAX_BODY_BYTES)
}

/** The named headers, and the sender's address, by which Shopify throttles and finds a region. */
function passedHeaders(event: H3Event, names: string[]): Record<string, string> {
  const headers: Record<string, string> = {}
  for (const name of names) {
    const value = getRequestHeader(event, name)
    if (value) headers[name] = value
  }
  const address = buyerIp(event)
  if (!address) return headers
  return { ...headers, 'x-forwarded-for': address, 'x-shopify-client-ip': address }
}

function answerWith(event: H3Event, { status, headers, body }: ForwardedReply): Buffer {
  const type = headers.get('content-type') ?? ''
  const retryAfter = Number(headers.get('retry-after'))
  setResponseStatus(event, status)
  setResponseHeader(event, 'content-type', REPLY_TYPE.test(type) ? type : 'text/plain')
  if (retryAfter) setResponseHeader(event, 'retry-after', retryAfter)
  return body
}

/** Shopify's privacy script calls the Storefront API here, so that its cookies are first-party. */
export async function proxyStorefront(event: H3Event, version: string): Promise<Buffer> {
  if (!reportsToShopify() || !API_VERSION.test(version)) {
    throw new Refusal(404, 'NOT_FOUND', 'There is no such route.')
  }
  if (event.method !== 'POST') {
    setResponseHeader(event, 'allow', 'POST')
    throw new Refusal(405, 'METHOD_NOT_ALLOWED', 'This address takes POST.')
  }
  assertSameOrigin(event)
  eraseRefusedCookies(event)

  const body = await readWithinLimits(event, 'storefront')
  const headers = {
    ...passedHeaders(event, STOREFRONT_HEADERS),
    ...allShopifyCookies(event),
    'x-shopify-storefront-access-token': publicStorefrontToken(),
  }
  const path = `/api/${version}/graphql.json`
  const reply = await forwardToShop({ api: 'shopify-proxy', path, headers, body })
  returnShopifyCookies(event, reply.headers)
  return answerWith(event, reply)
}

/** The shop's own MCP server, for shopping agents. No cookie or token passes, either way. */
export async function proxyMcp(event: H3Event): Promise<Buffer> {
  const body = await readWithinLimits(event, 'mcp')
  const headers = passedHeaders(event, MCP_HEADERS)
  const reply = await forwardToShop({ api: 'shopify-mcp', path: '/api/mcp', headers, body })
  return answerWith(event, reply)
}
