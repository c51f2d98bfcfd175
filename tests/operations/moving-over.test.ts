import { afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { editorOf } from '../support/cms'
import type { Editor } from '../support/cms'
import { get, useShop, variantOf, viewOf, Visitor } from '../support/http'
import { startShop } from '../support/shop'
import { createThemeCart } from '../support/theme-cart'

const shop = useShop()
let editor: Editor
let mug: string

beforeAll(async () => {
  editor = await editorOf(shop)
  mug = await variantOf(shop, 'morning-mug')
})
afterEach(() => shop.setFaults({}))

const numberOf = (gid: string) => gid.split('/').pop()
const cartOf = async (visitor: Visitor) => (await visitor.get('/api/cart')).json.cart

async function setDomains(domains: object): Promise<void> {
  await shop.control('PUT', 'domains', domains)
  await shop.purge()
}

describe('Shopify’s own addresses', () => {
  const QUERY = '?z=1&key=a%2Fb&utm_source=mail&discount=TEN&z=0'
  afterEach(() => setDomains({}))

  it('go to its primary domain, whole and uncached', async () => {
    await setDomains({ primaryDomain: 'https://checkout.example.com' })
    for (const path of [
      '/7001/orders/abc/authenticate',
      '/7001/checkouts/ac/abc/recover',
      '/7001/invoices/abc',
      '/gift_cards/7001/abc',
      '/de/checkouts/cn/abc',
      '/cart/c/abc',
      '/apps/reviews/caf%C3%A9',
      '/cdn/shop/files/mug.jpg',
    ]) {
      const { status, location, headers } = await get(shop, path + QUERY)
      expect([status, location]).toEqual([302, `https://checkout.example.com${path}${QUERY}`])
      expect(headers.get('cache-control')).toContain('no-store')
    }
    expect((await new Visitor(shop).submit('/apps/reviews', {})).status).toBe(307)
  })

  it('try the permanent domain once, while the primary one is the site’s', async () => {
    await setDomains({ primaryDomain: shop.url })
    const { location } = await get(shop, '/cart/c/abc?key=1')
    expect(location).toBe(`${shop.sandboxUrl}/cart/c/abc?key=1&_fd=0`)
    expect((await get(shop, '/cart/c/abc?key=1&_fd=0')).status).toBe(404)
  })

  it('stop when the redirect theme keeps sending one back', async () => {
    const visitor = new Visitor(shop)
    expect((await visitor.get('/apps/gone')).location).toBe(`${shop.sandboxUrl}/apps/gone`)
    await visitor.get('/apps/gone')
    expect((await visitor.get('/apps/gone')).status).toBe(404)
  })

  it('include legacy accounts, unless they lead back to the site', async () => {
    await setDomains({ legacyAccounts: true })
    // Without a client id, the account link leads to Shopify's own pages.
    const site = await startShop({ env: { ...shop.settings, NUXT_SHOPIFY_CUSTOMER_CLIENT_ID: '' } })
    onTestFinished(async () => void (await site.stop()))

    const visitor = new Visitor(site)
    expect((await visitor.get('/account')).location).toBe(`${shop.sandboxUrl}/account`)
    await visitor.get('/account')
    expect((await visitor.get('/account')).status).toBe(404)
    const referred = await get(site, '/account', { headers: { referer: `${shop.sandboxUrl}/` } })
    expect(referred.status).toBe(404)

    await setDomains({ legacyAccounts: true, primaryDomain: site.url })
    await site.purge()
    expect((await get(site, '/account')).status).toBe(404)
  })
})

describe('a theme’s addresses', () => {
  async function listAt(path: string, market = 'us') {
    const { listing } = await viewOf(shop, path, market)
    return listing.products.map(({ handle }: { handle: string }) => handle).sort()
  }

  it('list the products with every tag, though Shopify’s tag filter is off', async () => {
    await shop.patchProduct('morning-mug', { tags: ['Summer Sale', 'Boxed'] })
    await shop.patchProduct('tall-mug', { tags: ['Summer Sale'] })
    await shop.patchProduct('bud-vase', { tags: ['Summer Sale'] })
    const { handle } = (await viewOf(shop, '/products/morning-mug')).trail
      .at(-2)
      .to.match(/(?<handle>[^/]+)$/).groups

    const inCollection = await get(shop, `/collections/${handle}/summer-sale+boxed`)
    expect(await listAt(inCollection.location!)).toEqual(['morning-mug'])
    const inCatalog = await get(shop, '/collections/all/summer-sale?sort_by=price-descending')
    expect(await listAt(inCatalog.location!)).toEqual(['bud-vase', 'morning-mug', 'tall-mug'])
    expect((await get(shop, inCatalog.location!)).text).toMatch(
      /name="constraint" value="summer-sale"/,
    )

    const inGerman = await get(shop, `/de/collections/${handle}/boxed`)
    expect(inGerman.location).toMatch(/^\/de\/collections\/.*\?constraint=boxed$/)
    expect(await listAt(inGerman.location!.slice('/de'.length), 'de')).toHaveLength(1)
    expect(await listAt('/collections/all?constraint=nothing')).toEqual([])
    expect((await get(shop, '/collections/nothing/gift')).status).toBe(404)
  })

  it('list a vendor’s or a type’s products, in either language, with no filter on', async () => {
    const plates = await listAt('/collections/plates')
    const { facets } = (await viewOf(shop, '/collections/all', 'de')).listing
    const types = facets.find(({ id }: { id: string }) => id === 'filter.p.product_type').values
    await shop.control('PUT', 'filters', { enabled: [] })

    expect(await listAt('/collections/types?q=Plates')).toEqual(plates)
    expect(await listAt('/collections/types?q=Plates', 'de')).toHaveLength(plates.length)
    const translated = await listAt(`/collections/types?q=${types[0].value}`, 'de')
    expect(translated).toHaveLength(types[0].count)

    const [{ vendor }] = (await viewOf(shop, '/collections/plates')).listing.products
    const view = await viewOf(shop, `/collections/vendors?q=${encodeURIComponent(vendor)}`)
    expect(view.title).toBe(vendor)
    expect(new Set(view.listing.products.map((card: { vendor: string }) => card.vendor))).toEqual(
      new Set([vendor]),
    )
    expect(await listAt('/collections/vendors?q=Nobody')).toEqual([])
  })

  it('lead from /products and /variants/ID', async () => {
    expect((await get(shop, '/de/products')).location).toBe('/de/collections/all')
    expect((await get(shop, `/variants/${numberOf(mug)}`)).location).toBe(
      `/products/morning-mug?variant=${numberOf(mug)}`,
    )
    expect((await get(shop, `/de/variants/${numberOf(mug)}`)).location).toMatch(/^\/de\/products\//)
    expect((await get(shop, '/variants/1')).status).toBe(404)
    await shop.setFaults({ shopify: { status: 500, operation: '^VariantOptions$' } })
    expect((await get(shop, '/variants/2')).status).toBe(503)
  })

  it('add to the cart by link and by form, and check out', async () => {
    const visitor = new Visitor(shop)
    expect((await visitor.get('/checkout')).location).toBe('/cart')
    expect((await visitor.get(`/de/cart/add?id=${numberOf(mug)}&quantity=2`)).location).toBe(
      '/de/cart',
    )
    const form = {
      'id': numberOf(mug)!,
      'form_type': 'product',
      'properties[For]': 'Ada',
      'return_to': '/checkout',
    }
    expect((await visitor.submit('/cart/add', form)).location).toBe('/checkout')

    const { location } = await visitor.get('/checkout?payment=shop_pay')
    expect(location).toMatch(/\/cart\/c\/.*payment=shop_pay/)
    expect((await get(shop, location!)).text).toMatch(/1 × Morning Mug.*For: Ada.*2 × Morning Mug/s)

    await visitor.get('/cart/add?id=mug')
    expect((await visitor.get('/api/cart')).json.notices).toMatchObject([{ code: 'INVALID_INPUT' }])
  })
})

describe('a permalink', () => {
  const DETAILS = {
    'checkout[email]': 'ada@example.com',
    'checkout[shipping_address][city]': 'São Paulo',
    'ref': 'friend',
    'payment': 'shop_pay',
  }
  const paramsOf = (address: string | null) => Object.fromEntries(new URL(address!).searchParams)

  it('takes all its parameters to checkout, but cannot set the key or consent', async () => {
    const properties = Buffer.from('{"For":"Ada"}').toString('base64')
    const more = {
      properties,
      'note': 'Ring twice',
      'attributes[From]': 'Bo',
      'key': 'x',
      '_cs': '3.AMPS',
    }
    const query = new URLSearchParams({ ...DETAILS, ...more })
    const { location } = await get(shop, `/cart/${numberOf(mug)}:1?${query}`)
    expect(paramsOf(location)).toEqual({ ...DETAILS, key: expect.stringMatching(/^\w{32}$/) })
    expect((await get(shop, location!)).text).toMatch(
      /For: Ada.*Ring twice.*From: Bo.*ada@example.com/s,
    )
  })

  it('keeps them while it stops at the cart page', async () => {
    const visitor = new Visitor(shop)
    await visitor.get(`/cart/${numberOf(mug)}:1?storefront=true&${new URLSearchParams(DETAILS)}`)
    expect(paramsOf((await visitor.get('/api/checkout')).location)).toMatchObject(DETAILS)
  })
})

describe('a theme’s cart', () => {
  const CONTENTS = {
    note: 'Ring twice',
    attributes: [{ key: 'From', value: 'Bo' }],
    discountCodes: [{ code: 'WELCOME10' }],
    lines: [{ quantity: 2, attributes: [{ key: 'For', value: 'Ada' }] }],
  }

  async function arrive({ hasKey }: { hasKey: boolean }) {
    const { token, key } = await createThemeCart(shop, mug)
    const visitor = new Visitor(shop)
    visitor.cookies.set('cart', encodeURIComponent(hasKey ? `${token}?key=${key}` : token))
    return { visitor, token, key }
  }

  it('is adopted with its key, which scripts can then no longer read', async () => {
    const { visitor, token, key } = await arrive({ hasKey: true })
    expect(await cartOf(visitor)).toMatchObject(CONTENTS)
    expect(decodeURIComponent(visitor.cookies.get('cart')!)).toBe(`gid://shopify/Cart/${token}`)
    expect(visitor.cookies.get('cart_key')).toBe(key)
  })

  it('is copied without its key, once', async () => {
    const { visitor } = await arrive({ hasKey: false })
    expect((await visitor.get('/checkout')).location).toContain('/cart/c/')
    expect(await cartOf(visitor)).toMatchObject(CONTENTS)
    await visitor.cart({ action: 'add', variantId: mug })
    expect((await cartOf(visitor)).totalQuantity).toBe(3)
  })

  it.each([true, false])('outlasts an outage and a code that waits (key: %s)', async (hasKey) => {
    const { visitor } = await arrive({ hasKey })
    await shop.setFaults({ shopify: { status: 500, operation: '^Cart' } })
    await visitor.get('/discount/WELCOME10')
    await shop.setFaults({})
    await expect.poll(() => cartOf(visitor)).toMatchObject(CONTENTS)
  })

  it('is forgotten once Shopify no longer has it', async () => {
    const visitor = new Visitor(shop)
    visitor.cookies.set('cart', '0123456789abcdef0123456789abcdef')
    expect([await cartOf(visitor), visitor.cookies.has('cart')]).toEqual([null, false])
  })
})

describe('the catalog', () => {
  const create = (handle: string, more = {}) =>
    shop.control('POST', 'products', { handle, title: handle, ...more })
  const stateOf = async (handle: string) => {
    const [record] = await editor.records('shopify_product', { handle: { eq: handle } })
    return record?.state
  }

  it('gives no record or redirect to a draft or a point-of-sale product', async () => {
    await create('sketch', { status: 'draft' })
    await shop.patchProduct('sketch', { handle: 'second-sketch' })
    await shop.deleteProduct('second-sketch')
    await create('paper-bag', { channels: ['pos'] })
    await create('egg-timer')
    await expect.poll(() => stateOf('egg-timer')).toBe('active')

    const records = await editor.records('shopify_product')
    const strays = records.filter(
      ({ handle }) => !handle || /sketch|paper-bag/.test(String(handle)),
    )
    expect(strays).toEqual([])
    expect(await editor.records('redirect', { source: { eq: '/products/sketch' } })).toEqual([])
  })

  it('follows a product into and out of the channel, though the API lags', async () => {
    await create('trivet', { channels: ['online_store'] })
    await create('ladle')
    await expect.poll(() => stateOf('ladle')).toBe('active')

    await shop.setFaults({ shopify: { lagMs: 1500 } })
    await shop.patchProduct('trivet', { channels: ['headless', 'online_store'] })
    await shop.patchProduct('ladle', { channels: ['online_store'] })
    const states = async () => [await stateOf('trivet'), await stateOf('ladle')]
    await expect.poll(states, { timeout: 20_000 }).toEqual(['active', 'unavailable'])
  })

  it('shows a product sold out online, while a store still has some', async () => {
    const page = async () => (await get(shop, '/products/dinner-plate')).text
    await shop.patchProduct('dinner-plate', { quantity: 1, storeQuantity: 9 })
    expect(await page()).toContain('schema.org/InStock')
    await shop.patchProduct('dinner-plate', { quantity: 0 })
    await expect.poll(page).toContain('schema.org/OutOfStock')
  })

  it('switches product in a combined listing', async () => {
    await create('red-apron')
    const { variants } = await create('blue-apron', { price: '12.00' })
    const children = [
      { handle: 'red-apron', value: 'Red' },
      { handle: 'blue-apron', value: 'Blue' },
    ]
    await shop.control('POST', 'combined-listings', {
      handle: 'apron',
      title: 'Apron',
      option: 'Colour',
      children,
    })

    const blue = '/products/blue-apron?Colour=Blue'
    expect((await get(shop, '/products/apron')).text).toContain(`href="${blue}"`)
    expect((await get(shop, '/products/red-apron')).text).toContain(`href="${blue}"`)
    expect((await get(shop, '/products/red-apron?Colour=Blue')).location).toBe(blue)

    const choice = { handle: 'blue-apron', variant: { id: variants[0].id } }
    expect((await viewOf(shop, blue)).choice).toMatchObject(choice)
    expect((await get(shop, '/api/shop/choice?_handle=red-apron&Colour=Blue')).json).toMatchObject(
      choice,
    )
  })
})
