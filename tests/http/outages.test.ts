import { afterEach, describe, expect, it } from 'vitest'
import { get, useShop, variantOf, Visitor } from '../support/http'

const shop = useShop()
const services = async () => (await get(shop, '/api/health')).json.services

afterEach(async () => {
  await shop.setFaults({})
  await expect
    .poll(
      async () =>
        shop
          .purge()
          .then(() => get(shop, '/'))
          .then(services),
      { message: 'it recovers unaided' },
    )
    .toEqual({ shopify: 'up', datocms: 'up' })
})

describe.each([
  ['shopify', '/products/morning-mug', '/products/unseen'],
  ['datocms', '/studio/care', '/unseen'],
])('with %s', (service, seen, unseen) => {
  it.each([
    ['failing', { status: 500 }],
    ['throttling', { status: 429 }],
    ['hanging', { delayMs: 60_000 }],
  ])('%s, a page seen before is served, and another gets a designed 503', async (name, fault) => {
    const { text } = await get(shop, seen)
    await shop.purge()
    await shop.setFaults({ [service]: fault })
    const [stale, missing] = await Promise.all([get(shop, seen), get(shop, `${unseen}-${name}`)])
    expect([stale.status, stale.cache, stale.text.split('<main')[1].split('</main')[0]]).toEqual([
      200,
      'stale',
      text.split('<main')[1].split('</main')[0],
    ])
    expect([
      missing.status,
      missing.headers.get('retry-after'),
      missing.headers.get('cache-control'),
    ]).toEqual([503, '10', 'no-store'])
    expect(missing.text).toContain('We’ll be back in a moment')
  })
})

it('with DatoCMS down, a new product page, the cart and checkout work, and the lost part soon returns', async () => {
  await shop.setFaults({ datocms: { status: 503 } })
  const visitor = new Visitor(shop)
  // In German, since the other tests leave last good copies of the English sections.
  const page = await visitor.get('/de/products/tea-cup')
  expect([
    page.status,
    page.text.includes('In den Warenkorb'),
    page.text.includes('Von Hand gemacht'),
  ]).toEqual([200, true, false])
  await visitor.cart({ action: 'add', variantId: await variantOf(shop, 'tea-cup') })
  expect((await visitor.get('/cart')).text).toContain('Footed Tea Cup')
  expect((await visitor.get('/api/checkout')).location).toContain('/cart/c/')
  await shop.setFaults({})
  await expect
    .poll(async () => (await visitor.get('/de/products/tea-cup')).text)
    .toContain('Von Hand gemacht')
})

it('with Shopify down, content shows, and the cart says so and keeps its id', async () => {
  const visitor = new Visitor(shop)
  await visitor.cart({ action: 'add', variantId: await variantOf(shop, 'tea-cup') })
  await shop.setFaults({ shopify: { status: 503 } })
  expect(await visitor.get('/de/journal/aufguss')).toMatchObject({
    status: 200,
    text: expect.stringContaining('Bitterer Tee'),
  })
  expect(await visitor.get('/api/cart')).toMatchObject({
    status: 503,
    json: { notices: [{ code: 'UNAVAILABLE' }] },
  })
  expect((await visitor.get('/cart')).text).toContain('can’t reach your cart')
  await shop.setFaults({})
  await expect.poll(async () => (await visitor.get('/api/cart')).json.cart?.totalQuantity).toBe(1)
})

it('stops calling a service that keeps failing', async () => {
  await shop.setFaults({ shopify: { status: 500 } })
  const before = (await shop.stats()).shopify.requests
  for (let count = 0; count < 40; count++) await get(shop, `/products/nothing-${count}`)
  expect(await services()).toEqual({ shopify: 'down', datocms: 'up' })
  expect((await shop.stats()).shopify.requests - before).toBeLessThan(30)
})

it('goes on calling Shopify for others when it turns a visitor away as a bot', async () => {
  await shop.setFaults({ shopify: { status: 430 } })
  for (let count = 0; count < 10; count++)
    expect((await get(shop, `/products/crawled-${count}`)).status).toBe(503)
  expect(await services()).toEqual({ shopify: 'up', datocms: 'up' })
})

it('reports a revoked token, and tells whoever follows a discount link', async () => {
  await shop.setFaults({ shopify: { status: 401 } })
  const visitor = new Visitor(shop)
  expect((await visitor.get('/discount/WELCOME10?redirect=/journal')).location).toBe('/cart')
  expect((await visitor.get('/cart')).text).toContain('can’t reach your cart')
  expect(await services()).toEqual({ shopify: 'denied', datocms: 'up' })
})
