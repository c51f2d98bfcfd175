import { setResponseHeaders } from 'h3'
import type { H3Event, NodeEventContext } from 'h3'
import { LRUCache } from 'lru-cache'
import { cdn } from '../cache/cdn'
import { sendPage } from '../cache/cached-response'
import type { CacheState, Page } from '../cache/cached-response'
import { fillPage, NotShareable } from '../cache/response-cache'
import type { Entry } from '../cache/tagged-store'
import { stores } from '../cache/process-caches'
import { mayBePreview, readPreview } from '../draft/session'
import { log } from '../log'
import { createScope, openScope, runInScope } from '../scope'
import type { Scope } from '../scope'
import { settings } from '../settings'
import { cleanUrl, knownHost, mayBeShared } from '../http/address'
import { commonHeaders } from '../http/security-headers'
import { requestMarket } from '../http/market'

const MAX_URL_LENGTH = 8192
const MAX_TIMINGS = 20

export interface Inner {
  /** The rest of the app. */
  handle: (event: H3Event) => unknown
  /** A request to this same app, without the network. */
  fetch: (url: string, init: RequestInit) => Promise<Response>
}

/** Paths that have turned out to be for one visitor, or files. */
const unshared = new LRUCache<string, true>({ max: 1000, ttl: 60_000 })

function openRequest(event: H3Event, given?: Partial<Scope>): Scope {
  const scope = (event.context.scope = createScope({
    event,
    market: requestMarket(event),
    ...given,
  }))
  const { req, res } = event.node
  const startedAt = performance.now()
  // The query is left out: it may hold a grant, or what a shopper typed.
  const path = req.url!.split('?')[0]!
  if (!/^\/(?:_nuxt\/|api\/health)/.test(path))
    res.once('finish', () =>
      log.info(
        {
          requestId: scope.requestId,
          method: req.method,
          path,
          status: res.statusCode,
          ms: Math.round(performance.now() - startedAt),
        },
        'Request',
      ),
    )
  return scope
}

function send(
  node: NodeEventContext,
  page: Page,
  state: CacheState,
  campaign: string | undefined,
  extra?: Record<string, string>,
): void {
  const { location } = page.headers
  const redirect =
    location && campaign
      ? {
          location: location.replace(
            /^[^#]*/,
            (start) => `${start}${start.includes('?') ? '&' : '?'}${campaign}`,
          ),
        }
      : undefined
  sendPage(
    node,
    page,
    page.quality === 'stale' ? 'stale' : state,
    !cdn(),
    redirect ? { ...extra, ...redirect } : extra,
  )
}

function handleAlone(event: H3Event, inner: Inner, preview?: Partial<Scope>): unknown {
  const scope = openRequest(event, preview)
  setResponseHeaders(event, { ...commonHeaders(), 'x-request-id': scope.requestId })
  if (!event.path.startsWith('/_nuxt/') && (preview || !mayBeShared(event.path)))
    setResponseHeaders(event, { 'cache-control': 'private, no-store' })
  if (preview)
    setResponseHeaders(event, { 'x-robots-tag': 'noindex', 'referrer-policy': 'strict-origin' })
  return runInScope(scope, () => inner.handle(event))
}

/** The render sees none of the visitor's headers, so nothing of theirs can end up in it. */
async function handleMiss(
  event: H3Event,
  inner: Inner,
  host: string,
  { url, campaign }: ReturnType<typeof cleanUrl>,
): Promise<unknown> {
  const scope = openRequest(event)
  const startedAt = performance.now()
  const headers = {
    host: host || new URL(settings().NUXT_PUBLIC_SITE_URL).host,
    accept: 'text/html',
  }
  try {
    const page = await runInScope(scope, () =>
      fillPage(host + url, scope, () => inner.fetch(url, { headers, redirect: 'manual' })),
    )
    const timings = [
      ...scope.timings.slice(0, MAX_TIMINGS),
      { name: 'total', ms: performance.now() - startedAt },
    ]
    send(event.node, page, 'miss', campaign, {
      'x-request-id': scope.requestId,
      'server-timing': timings.map(({ name, ms }) => `${name};dur=${ms.toFixed(1)}`).join(', '),
    })
  } catch (error) {
    if (!(error instanceof NotShareable)) throw error
    unshared.set(url.split('?')[0]!, true)
    return handleAlone(event, inner)
  }
}

const isShareable = ({ method, url }: NodeEventContext['req']): boolean =>
  (method === 'GET' || method === 'HEAD') && !import.meta.dev && mayBeShared(url!)

function sendHit(
  node: NodeEventContext,
  entry: Entry<Page> | undefined,
  campaign: string | undefined,
): boolean {
  if (!entry || entry.freshUntil <= Date.now()) return false
  send(node, entry.value, 'hit', campaign)
  return true
}

/** Answers a plain visitor's request if the cache has it, without a promise or a scope. */
export function answerFromCache(node: NodeEventContext): boolean {
  const { req } = node
  if (req.url!.length > MAX_URL_LENGTH || !isShareable(req) || mayBePreview(req)) return false
  const { url, campaign } = cleanUrl(req.url!)
  return sendHit(node, stores().pages.get(knownHost(req.headers.host) + url), campaign)
}

/** Stands in front of the whole app: it answers from the cache, or opens the request's scope. */
export function handleRequest(event: H3Event, inner: Inner): unknown {
  const { req, res } = event.node
  // A page's own API calls pass here again. They have no network behind them, and share the scope.
  if ('__unenv__' in req && openScope()) {
    setResponseHeaders(event, commonHeaders())
    return inner.handle(event)
  }
  const raw = req.url!
  if (raw.length > MAX_URL_LENGTH)
    return void res
      .writeHead(414, { 'content-type': 'text/plain' })
      .end(`An address may have at most ${MAX_URL_LENGTH} characters.\n`)
  const preview = readPreview(event)
  if (preview || !isShareable(req)) return handleAlone(event, inner, preview)
  const [host, clean] = [knownHost(req.headers.host), cleanUrl(raw)]
  if (sendHit(event.node, stores().pages.get(host + clean.url), clean.campaign)) return
  return unshared.has(clean.url.split('?')[0]!)
    ? handleAlone(event, inner)
    : handleMiss(event, inner, host, clean)
}
