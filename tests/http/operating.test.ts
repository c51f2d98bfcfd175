import { connect } from 'node:net'
import { afterEach, expect, it } from 'vitest'
import { get, useShop, variantOf, Visitor } from '../support/http'

const TOKEN = 'a-token-for-the-scraper'
const shop = useShop({ env: { NUXT_METRICS_TOKEN: TOKEN } })

afterEach(() => shop.setFaults({}))

const health = async () => (await get(shop, '/api/health')).json
const scrape = (token: string) =>
  get(shop, '/api/metrics', { headers: { authorization: `Bearer ${token}` } })

it('shoppers buy and browse while predictive search fails, and health names it', async () => {
  const variantId = await variantOf(shop, 'morning-mug')
  await shop.setFaults({ shopify: { operation: 'PredictiveSearch', status: 500 } })
  for (let count = 0; count < 6; count++) await get(shop, `/api/shop/suggestions?q=mug${count}`)
  expect(await health()).toMatchObject({
    status: 'degraded',
    services: { shopify: 'up' },
    apis: { 'shopify-suggestions': 'down' },
  })

  const visitor = new Visitor(shop)
  expect((await visitor.cart({ action: 'add', variantId })).cart.totalQuantity).toBe(1)
  expect((await visitor.get('/api/checkout')).location).toContain('/cart/c/')
  expect((await visitor.get('/products/coffee-pot')).status).toBe(200)
})

it('gives metrics to the holder of the token alone', async () => {
  const variantId = await variantOf(shop, 'tea-cup')
  await expect.poll(async () => (await get(shop, '/studio')).cache).toBe('hit')
  await shop.setFaults({ shopify: { operation: '^Cart', status: 500 } })
  await new Visitor(shop).post('/api/cart', { action: 'add', variantId })

  expect([(await scrape('')).status, (await scrape('wrong')).status]).toEqual([401, 401])
  const { text, headers } = await scrape(TOKEN)
  expect(headers.get('cache-control')).toBe('private, no-store')
  expect(text).toMatch(/^vetrina_page_responses_total\{result="hit"\} [1-9]/m)
  expect(text).toMatch(/^vetrina_renders_total\{cause="visitor"\} [1-9]/m)
  expect(text).toMatch(
    /^vetrina_service_call_seconds_count\{service="datocms",outcome="ok"\} [1-9]/m,
  )
  expect(text).toMatch(/^vetrina_cart_failures_total\{code="\w+"\} 1$/m)
  expect(text).toContain('vetrina_breaker_state{service="shopify-cart"} 2')
  expect(text).toContain('vetrina_jobs{state="failed"} 0')
})

it.each([
  ['same-origin', 'gzip', 'gzip'],
  ['cross-site', 'gzip', null],
  ['same-origin', 'identity', null],
])('a %s request that takes %s gets a private page as %s', async (site, accepted, encoding) => {
  const headers = { 'sec-fetch-site': site, 'accept-encoding': accepted }
  const page = await get(shop, '/cart', { headers })
  expect(page.headers.get('content-encoding')).toBe(encoding)
  expect(page.text).toContain('</html>')
})

it("compresses the cart's JSON too, to lengths that vary", async () => {
  const visitor = new Visitor(shop)
  await visitor.cart({ action: 'add', variantId: await variantOf(shop, 'tea-cup') })
  await visitor.cart({ action: 'note', note: 'Ring twice. '.repeat(200) })
  const lengths = new Set<string | null>()
  for (let count = 0; count < 6; count++) {
    const { headers, json } = await visitor.get('/api/cart')
    expect([headers.get('content-encoding'), json.cart.totalQuantity]).toEqual(['gzip', 1])
    lengths.add(headers.get('content-length'))
  }
  expect(lengths.size).toBeGreaterThan(1)
})

/** Sends a byte of the body each second, and resolves with the reply once the server hangs up. */
function drip(path: string): Promise<string> {
  const socket = connect(Number(shop.ports.PORT), 'localhost')
  const head = [
    `POST ${path} HTTP/1.1`,
    `Host: localhost:${shop.ports.PORT}`,
    'Content-Type: application/json',
    'Content-Length: 5000',
  ]
  socket.write(`${head.join('\r\n')}\r\n\r\n`)
  const dripping = setInterval(() => socket.write(' '), 1000)
  let reply = ''
  socket.on('data', (chunk) => (reply += chunk)).on('error', () => {})
  return new Promise((resolve) => {
    socket.on('close', () => {
      clearInterval(dripping)
      resolve(reply)
    })
  })
}

it('cuts off a body that drips, whether or not the route reads it', async () => {
  const [read, unread] = await Promise.all([drip('/api/cart'), drip('/api/purge')])
  expect(read).toMatch(/^HTTP\/1.1 408/)
  expect(unread).toMatch(/^HTTP\/1.1 401/)
})
