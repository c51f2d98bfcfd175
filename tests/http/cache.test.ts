import { request } from 'node:http'
import { text as readText } from 'node:stream/consumers'
import { beforeAll, describe, expect, it, vi } from 'vitest'
import { editorOf } from '../support/cms'
import type { Editor } from '../support/cms'
import { get, useShop, variantOf, Visitor, waitingJobs } from '../support/http'
import { vetrina } from '../support/process'

const shop = useShop()
let editor: Editor

const states = (...paths: string[]) =>
  Promise.all(paths.map(async (path) => (await get(shop, path)).cache))
const shopifyCalls = async () => (await shop.stats()).shopify.requests

beforeAll(async () => {
  editor = await editorOf(shop)
  await vetrina(['sync'], { env: shop.env })
  await vi.waitUntil(async () => !(await waitingJobs(shop)), { timeout: 20_000 })
})

// Tests that change Shopify are in shopify-purges.test.ts, since its purges repeat for half a minute.
describe('a cached page', () => {
  it('is the same for everyone, and costs no upstream call', async () => {
    const buyer = new Visitor(shop)
    await buyer.cart({
      action: 'add',
      variantId: await variantOf(shop, 'morning-mug'),
      quantity: 3,
    })
    await shop.purge()
    const first = await buyer.get('/products/side-plate')
    const before = await shop.stats()
    const second = await get(shop, '/products/side-plate')
    expect([
      first.cache,
      second.cache,
      second.text === first.text,
      second.headers.getSetCookie(),
    ]).toEqual(['miss', 'hit', true, []])
    expect(second.text).not.toContain(
      decodeURIComponent(buyer.cookies.get('cart')!).split('/').pop(),
    )
    expect(await shop.stats()).toEqual(before)
    expect(first.headers.get('server-timing')).toMatch(/shopify-ProductByHandle;dur=.*total;dur=/)
    await shop.printed(
      `"requestId":"${first.headers.get('x-request-id')}","method":"GET","path":"/products/side-plate"`,
    )
    expect((await buyer.get('/cart')).headers.get('cache-control')).toBe('private, no-store')
  })

  it('is keyed by its sorted query without campaign parameters', async () => {
    await get(shop, '/collections/all')
    const second = await get(shop, '/collections/all?sort_by=manual&page=2&utm_source=first')
    expect([
      second.cache,
      second.text.includes('Page 2 of 2'),
      second.text.includes('utm_source'),
    ]).toEqual(['miss', true, false])
    expect(
      await states('/collections/all?gclid=1&page=2&sort_by=manual', '/collections/all?_kx=2'),
    ).toEqual(['hit', 'hit'])
  })

  it('is compressed, and answers its ETag with 304', async () => {
    const { headers } = await get(shop, '/', { headers: { 'accept-encoding': 'gzip, br' } })
    expect(headers.get('content-encoding')).toBe('br')
    expect(
      (
        await get(shop, '/', {
          headers: { 'if-none-match': headers.get('etag')!, 'cache-control': 'max-age=0' },
        })
      ).status,
    ).toBe(304)
  })

  it('cannot be poisoned through a forged host', async () => {
    const headers = {
      'host': 'evil.invalid',
      'x-forwarded-host': 'evil.invalid',
      'x-forwarded-proto': 'https',
    }
    const forged = await new Promise<string>((resolve) =>
      request(`${shop.url}/studio/glazes`, { headers }, (response) =>
        resolve(readText(response)),
      ).end(),
    )
    expect([forged.includes('Our glazes'), forged.includes('evil.invalid')]).toEqual([true, false])
  })

  it('is rendered once for 200 simultaneous requests', async () => {
    const cost = async (count: number) => {
      await shop.purge()
      const before = await shopifyCalls()
      await Promise.all(Array.from({ length: count }, () => get(shop, '/products/cake-stand')))
      return (await shopifyCalls()) - before
    }
    expect(await cost(200)).toBe(await cost(1))
  })
})

describe('a purge', () => {
  it('drops what a publication affects, and keeps the rest', async () => {
    const page = await editor.page('notice', [
      editor.block('call_to_action', { heading: 'Before' }),
    ])
    const [affected, others] = [
      ['/notice', '/api/views/notice'],
      ['/products/side-plate', '/journal', '/studio/care'],
    ]
    await expect.poll(() => states(...affected, ...others)).toEqual(Array(5).fill('hit'))
    await shop.cma.items.update(page.id, {
      sections: { en: [editor.block('call_to_action', { heading: 'After' })] },
    })
    await shop.cma.items.publish(page.id)
    for (const path of affected)
      await expect.poll(async () => (await get(shop, path)).text).toContain('After')
    expect(await states(...others)).toEqual(['hit', 'hit', 'hit'])
  })

  it('brings a 404 to life, and a removed page never returns, not even in an outage', async () => {
    const status = async () => (await get(shop, '/fleeting')).status
    expect(await status()).toBe(404)
    const page = await editor.page('fleeting')
    await expect.poll(status).toBe(200)
    await shop.cma.items.unpublish(page.id)
    await expect.poll(status).toBe(404)
    await shop.purge()
    await shop.setFaults({ datocms: { status: 500 } })
    expect([await status(), await status(), await status()]).toEqual([404, 404, 404])
    await shop.setFaults({})
    await expect
      .poll(async () =>
        shop
          .purge()
          .then(() => states('/studio'))
          .then(async () => (await get(shop, '/api/health')).json.services.datocms),
      )
      .toBe('up')
  })

  it('drops everything for `vetrina purge` and for a promoted environment', async () => {
    await expect.poll(() => states('/studio')).toEqual(['hit'])
    expect((await vetrina(['purge'], { env: shop.env })).code).toBe(0)
    expect([
      await states('/studio'),
      (await new Visitor(shop).post('/api/purge', {})).status,
    ]).toEqual([['miss'], 401])
    await shop.cma.environments.promote('main')
    await expect.poll(() => states('/studio')).toEqual(['miss'])
  })
})
