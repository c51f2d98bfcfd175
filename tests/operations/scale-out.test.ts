import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect, createServer as createTcpServer } from 'node:net'
import type { Socket } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { editorOf } from '../support/cms'
import { filledIn } from '../support/forms'
import {
  get,
  sendShopifyWebhook,
  productPayload,
  unannouncedProduct,
  viewOf,
  Visitor,
} from '../support/http'
import { freePort, vetrina } from '../support/process'
import { hasRedis, startRedis } from '../support/redis'
import { startSandbox, startShop } from '../support/shop'
import type { Shop } from '../support/shop'

let sandbox: Shop
beforeAll(async () => void (sandbox = await startSandbox()))
afterAll(() => sandbox.stop())

/** A site on the shared sandbox. The one that takes its port gets the webhooks. */
const startSite = (env: object) => startShop({ env: { ...sandbox.settings, ...env } })

describe.skipIf(!hasRedis)('two processes on one Redis', () => {
  let redis: Awaited<ReturnType<typeof startRedis>>
  let [first, second]: Shop[] = []
  const sockets = new Set<Socket>()
  let isCut = false
  // The second process reaches Redis through this, so that it alone can be cut off.
  const link = createTcpServer((socket) => {
    if (isCut) return void socket.destroy()
    const upstream = connect(redis.port, '127.0.0.1')
    for (const end of [socket, upstream]) sockets.add(end.on('error', () => {}))
    socket.pipe(upstream).pipe(socket)
  })
  const page = async (site: Shop, handle: string) => (await get(site, `/products/${handle}`)).text

  beforeAll(async () => {
    redis = await startRedis()
    const port = await freePort()
    link.listen(port, '127.0.0.1')
    ;[first, second] = await Promise.all([
      startSite({ NUXT_REDIS_URL: redis.url, PORT: sandbox.ports.PORT }),
      startSite({ NUXT_REDIS_URL: `redis://127.0.0.1:${port}` }),
    ])
  })
  afterAll(async () => {
    await Promise.all([first.stop(), second.stop()])
    link.close()
    await redis.stop()
  })

  it('both refresh after a webhook to one, and BullMQ runs its job', async () => {
    await expect.poll(async () => (await get(second, '/products/bud-vase')).cache).toBe('hit')
    await page(first, 'bud-vase')
    await sandbox.patchProduct('bud-vase', { title: 'Shared vase' })
    for (const site of [first, second])
      await expect.poll(() => page(site, 'bud-vase')).toContain('Shared vase')
    await expect
      .poll(async () => (await (await editorOf(sandbox)).mirrorOf('bud-vase'))?.title)
      .toBe('Shared vase')
  })

  it('keep and retry a job that fails for good', async () => {
    const { id } = await sandbox.cma.fields.update('shopify_product::title', {
      validators: { length: { max: 60 } },
    })
    const productId = await unannouncedProduct(sandbox, 'new-jug')
    await sendShopifyWebhook(
      first,
      'products/create',
      productPayload(productId, 'Long '.repeat(20), '2026-12-01T10:00:00Z'),
    )
    await expect.poll(async () => (await get(second, '/api/health')).json.queue.failed).toBe(1)
    await sandbox.cma.fields.update(id, { validators: {} })
    expect((await vetrina(['jobs', '--retry'], { env: first.env })).stdout).toContain('0 failed')
    await expect
      .poll(async () => (await editorOf(sandbox)).mirrorOf(`product-${productId}`))
      .toBeDefined()
  })

  it('keep no page whose purge they missed while cut off', async () => {
    await expect.poll(async () => (await get(second, '/studio/glazes')).cache).toBe('hit')
    isCut = true
    sockets.forEach((socket) => socket.destroy())
    const { id } = await (await editorOf(sandbox)).bySlug('page', 'glazes')
    await get(second, '/studio/glazes')
    await sandbox.cma.items.update(id, { title: { en: 'Missed glazes', de: 'Glasuren' } })
    await sandbox.cma.items.publish(id)
    await expect
      .poll(async () => (await get(first, '/studio/glazes')).text)
      .toContain('Missed glazes')
    expect(
      await sendShopifyWebhook(second, 'products/delete', { id: 6 }),
      'a webhook that cannot be stored is refused',
    ).toBe(503)
    isCut = false
    await expect.poll(async () => (await get(second, '/api/health')).json.queue).not.toBeNull()
    await expect
      .poll(async () => (await get(second, '/studio/glazes')).text)
      .toContain('Missed glazes')
  })

  it('share last good copies', async () => {
    await page(first, 'coffee-pot')
    await sandbox.setFaults({ shopify: { status: 500 } })
    onTestFinished(() => sandbox.setFaults({}))
    expect(await get(second, '/products/coffee-pot')).toMatchObject({
      status: 200,
      cache: 'stale',
      text: expect.stringContaining('Coffee Pot'),
    })
  })
})

async function mockServer(
  answer: (request: { url: string; headers: object; body: string }) => Promise<Response> | Response,
) {
  const port = await freePort()
  const server = createServer(async (request, response) => {
    const reply = await answer({
      url: request.url!,
      headers: request.headers,
      body: String(await buffer(request)),
    })
    response.writeHead(reply.status, { 'content-type': 'application/json' }).end(await reply.text())
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${port}`
}

it.each([
  {
    name: 'netlify',
    limit: 500,
    perCall: 100,
    url: '/api/v1/purge',
    tagsOf: (body) => body.site_id === 'site' && body.cache_tags,
  },
  {
    name: 'vercel',
    limit: 128,
    perCall: 16,
    url: '/v1/edge-cache/dangerously-delete-by-tags?projectIdOrName=site',
    tagsOf: (body) => body.tags,
  },
])(
  'behind $name, a page carries the tags of its products, and webhooks and forms do their work before they are answered',
  async ({ name, limit, perCall, url, tagsOf }) => {
    const purges: string[][] = []
    const api = await mockServer((request) => {
      const isRight = request.url === url && request.headers.authorization === 'Bearer token'
      if (!isRight) return new Response('{}', { status: 400 })
      const tags = tagsOf(JSON.parse(request.body))
      // Netlify's limit is twice in five seconds; here the window never ends.
      if (tags.some((tag) => purges.flat().filter((seen) => seen === tag).length === 2))
        return new Response('{}', { status: 429 })
      purges.push(tags)
      return new Response('{}')
    })
    const endpoint = { status: 503, posts: 0 }
    const formsUrl = await mockServer(() => {
      endpoint.posts += 1
      return new Response('{}', { status: endpoint.status })
    })
    const site = await startSite({
      NUXT_FORMS_URL: formsUrl,
      NUXT_CDN: name,
      NUXT_CDN_API_URL: api,
      NUXT_CDN_TOKEN: 'token',
      NUXT_CDN_SITE: 'site',
      PORT: sandbox.ports.PORT,
    })
    onTestFinished(() => site.stop())
    const tagsAt = async (path: string) =>
      (await get(site, path)).headers.get(`${name}-cache-tag`)!.split(',')
    const tags = await tagsAt('/collections/vases')
    const products = (await viewOf(site, '/collections/vases')).listing.products.map(({ id }) =>
      createHash('sha1').update(id.replace('gid://shopify/', '')).digest('hex').slice(0, 10),
    )
    expect(tags).toEqual(expect.arrayContaining(products))
    expect((await tagsAt('/')).length).toBeLessThanOrEqual(limit)
    expect((await get(site, '/studio')).headers.get(`${name}-cdn-cache-control`)).toMatch(
      /max-age=(?:299|300)$/,
    )
    expect((await get(site, '/cart')).headers.get(`${name}-cdn-cache-control`)).toBeNull()

    await Promise.all(
      ['meadow-vase', 'bud-vase', 'faceted-vase'].map((handle) =>
        sandbox.patchProduct(handle, { title: `Vase of ${name}` }),
      ),
    )
    expect(
      site
        .output()
        .match(/"path":"\/api\/webhooks\/shopify","status":\d+/g)!
        .filter((line) => !/2\d\d$/.test(line)),
    ).toEqual([])
    expect(purges.flat().filter((tag) => products.includes(tag)).length).toBeGreaterThan(0)
    expect(purges.every((list) => list.length <= perCall)).toBe(true)
    expect((await (await editorOf(sandbox)).mirrorOf('meadow-vase')).title).toBe(`Vase of ${name}`)
    expect((await get(site, '/collections/vases')).text).toContain(`Vase of ${name}`)

    // Nothing runs after a reply here, so a form's post is delivered or refused before it.
    const contactPage = await get(site, '/write-to-us')
    const fields = filledIn(contactPage.text, 'Ada', 'ada@example.com', '', 'Keep me', 'yes')
    const refused = await new Visitor(site).submit('/_form', fields)
    expect([refused.status, endpoint.posts]).toEqual([503, 1])
    expect(refused.text).toMatch(/<textarea[^>]*>Keep me</)
    endpoint.status = 200
    const taken = await new Visitor(site).submit('/_form', fields)
    expect([taken.status, endpoint.posts]).toEqual([303, 2])
  },
)

it.each([
  [undefined, '127.0.0.1'],
  ['127.0.0.1, ::1, 10.0.0.0/8', '203.0.113.7'],
])('with the trusted proxies %s, Shopify is told that the buyer is %s', async (proxies, buyer) => {
  const told = new Set()
  const domain = await mockServer(({ url, headers, body }) => {
    if (body.includes('ProductByHandle')) told.add(headers['shopify-storefront-buyer-ip'])
    return fetch(sandbox.sandboxUrl + url, {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json' },
    })
  })
  const site = await startSite({ NUXT_SHOPIFY_DOMAIN: domain, NUXT_TRUSTED_PROXIES: proxies })
  onTestFinished(() => site.stop())
  await get(site, `http://127.0.0.1:${site.ports.PORT}/products/tea-cup`, {
    headers: { 'x-forwarded-for': '198.51.100.1, 203.0.113.7, 10.1.2.3' },
  })
  expect([...told]).toEqual([buyer])
})

it('a site without the optional settings still sells, refuses every webhook, and claims no sign-up', async () => {
  const unset = [
    'SHOPIFY_WEBHOOK_SECRET',
    'SHOPIFY_CUSTOMER_CLIENT_ID',
    'DATOCMS_WEBHOOK_SECRET',
    'DATOCMS_SEARCH_TOKEN',
    'DATOCMS_SEARCH_INDEX_ID',
    'DATOCMS_DRAFT_KEY',
    'SIGNUP_BACK_IN_STOCK',
  ].map((name) => [`NUXT_${name}`, ''])
  let signups = 0
  const site = await startSite({
    ...Object.fromEntries(unset),
    NUXT_SIGNUP_URL: await mockServer(() => {
      signups++
      return new Response('', { status: 500 })
    }),
  })
  onTestFinished(() => site.stop())
  const visitor = new Visitor(site)
  expect(await viewOf(site, '/search?q=teapot')).toMatchObject({
    hits: [],
    listing: {
      products: expect.arrayContaining([expect.objectContaining({ title: 'Round Teapot' })]),
    },
  })
  expect((await visitor.get('/account')).location).toBe(`${sandbox.sandboxUrl}/account`)
  expect([
    await sendShopifyWebhook(site, 'products/delete', { id: 1 }),
    (await visitor.post('/api/webhooks/datocms', {}, { authorization: 'Bearer ' })).status,
    (await visitor.get('/api/draft-mode/enable?token=')).status,
  ]).toEqual([401, 401, 401])
  expect(
    await visitor.post('/api/signup', { email: 'a@example.com', consent: 'Yes.' }),
  ).toMatchObject({ status: 502, json: { outcome: 'failed' } })

  // An endpoint that knows only the newsletter never hears of someone who waits for a product.
  const { choice } = await viewOf(site, '/products/noodle-bowl?Glaze=Tide')
  expect(choice.variant.available).toBe(false)
  expect(JSON.stringify(choice)).not.toContain('offersRestockAlert')
  const alert = { email: 'a@example.com', consent: 'Email me.', variant: choice.variant.id }
  expect((await visitor.post('/api/signup', alert)).status).toBe(502)
  expect(signups).toBe(1)
})
