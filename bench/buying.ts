// Whether shoppers can buy while something else goes wrong.
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { freePort } from '../tests/support/process'
import type { Shop } from '../tests/support/shop'
import { Visitor } from '../kit/testing'
import { describeStatuses, forwardedFor, startLoad, startSteadyLoad } from './load'
import type { Load } from './load'
import { openSecondSite } from './shop'
import { get, inParallel, PAGES, percentile, printResult, PRODUCT_HANDLE } from './tools'

const SECONDS = 12
const BUYERS = 3
const CRAWLER_REQUESTS = 600
const SEARCHES_A_SECOND = 40
const THROTTLED_ADDRESS = '192.0.2.1'
const HOME_PAUSE_MS = 20
const HOME_LIMIT_MS = 250

async function variantToBuy(site: Shop): Promise<string> {
  const { json } = await new Visitor(site).get(`/api/views${PAGES.product}`)
  return json.view.choice.variant.id
}

/** A new shopper adds the product and asks for checkout. */
async function buyOnce(site: Shop, variantId: string, serial: number): Promise<boolean> {
  const shopper = new Visitor(site)
  const headers = forwardedFor('buyers', serial)
  const added = await shopper.post('/api/cart', { action: 'add', variantId }, headers)
  const checkout = await shopper.get('/api/checkout', { headers })
  return added.json?.cart?.totalQuantity === 1 && !!checkout.location?.includes('/cart/c/')
}

async function measureBuying(site: Shop, circumstance: string, begin: () => Load): Promise<void> {
  const variantId = await variantToBuy(site)
  const load = begin()
  const outcomes: boolean[] = []
  const endsAt = Date.now() + SECONDS * 1000
  await inParallel(BUYERS, async () => {
    while (Date.now() < endsAt) outcomes.push(await buyOnce(site, variantId, outcomes.length))
  })
  const statuses = await load.stop()

  const succeeded = outcomes.filter(Boolean).length
  printResult({
    measure: `Adds and checkouts that succeed while ${circumstance}`,
    value: `${succeeded} of ${outcomes.length}; the other requests got ${describeStatuses(statuses)}`,
    target: '100%',
    holds: succeeded === outcomes.length,
  })
}

/** Stands before the sandbox's Shopify. It never answers a suggestion, and throttles one buyer. */
async function startTroubledShopify(shop: Shop): Promise<{ url: string; stop: () => void }> {
  async function relay(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const body = await text(request)
    if (body.includes('PredictiveSearch')) return
    if (request.headers['shopify-storefront-buyer-ip'] === THROTTLED_ADDRESS) {
      response.writeHead(429).end()
      return
    }
    const headers = {
      'content-type': 'application/json',
      'shopify-storefront-private-token': shop.settings.NUXT_SHOPIFY_PRIVATE_TOKEN ?? '',
    }
    const reply = await fetch(shop.sandboxUrl + request.url, { method: 'POST', headers, body })
    response.writeHead(reply.status, { 'content-type': 'application/json' }).end(await reply.text())
  }

  const port = await freePort()
  const server = createServer((request, response) => {
    relay(request, response).catch(() => response.destroy())
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return { url: `http://127.0.0.1:${port}`, stop: () => server.close().closeAllConnections() }
}

async function homeTimes(shop: Shop, seconds: number): Promise<number[]> {
  const times: number[] = []
  const endsAt = Date.now() + seconds * 1000
  while (Date.now() < endsAt) {
    const { ms } = await get(shop.url + PAGES.home)
    times.push(ms)
    await sleep(HOME_PAUSE_MS)
  }
  return times
}

async function underCrawler(shop: Shop): Promise<void> {
  await get(shop.url + PAGES.home)
  const quietMs = percentile(await homeTimes(shop, 3), 0.99)

  // Each of its connections asks for a new address a second after its last answer.
  const crawl = (): Load =>
    startLoad({ clients: CRAWLER_REQUESTS, pauseMs: 1000 }, (serial) => {
      const path = serial % 2 ? `${PAGES.product}?n=${serial}` : `/search?q=board+${serial}`
      return fetch(shop.url + path, { headers: forwardedFor('crawlers', serial) })
    })
  const [times] = await Promise.all([
    homeTimes(shop, SECONDS),
    measureBuying(shop, `a crawler runs ${CRAWLER_REQUESTS} requests at once`, crawl),
  ])

  const busyMs = percentile(times, 0.99)
  printResult({
    measure: 'Cached home page under that crawler, 99th percentile',
    value: `${Math.round(busyMs)} ms, ${(busyMs / quietMs).toFixed(1)} times its quiet time`,
    target: `20 times, or ${HOME_LIMIT_MS} ms`,
    holds: busyMs < 20 * quietMs || busyMs < HOME_LIMIT_MS,
  })
}

export async function buying(shop: Shop): Promise<void> {
  await shop.patchProduct(PRODUCT_HANDLE, { quantity: 1000, webhook: false })
  const shopify = await startTroubledShopify(shop)
  const site = await openSecondSite(shop, { NUXT_SHOPIFY_DOMAIN: shopify.url })

  await measureBuying(site, 'search hangs', () =>
    startSteadyLoad(SEARCHES_A_SECOND, (serial) =>
      fetch(`${site.url}/api/shop/suggestions?q=board${serial}`, {
        headers: forwardedFor('crawlers', serial),
      }),
    ),
  )

  const body = JSON.stringify({ action: 'add', variantId: await variantToBuy(site) })
  const headers = { 'content-type': 'application/json', 'x-forwarded-for': THROTTLED_ADDRESS }
  await measureBuying(site, 'another buyer is throttled', () =>
    startSteadyLoad(20, () => fetch(`${site.url}/api/cart`, { method: 'POST', headers, body })),
  )

  await site.stop()
  shopify.stop()
  await underCrawler(shop)
}
