import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { get, productPayload, sendShopifyWebhook, useShop, waitingJobs } from '../support/http'
import { vetrina } from '../support/process'

const shop = useShop()

const states = (...paths: string[]) =>
  Promise.all(paths.map(async (path) => (await get(shop, path)).cache))

beforeAll(async () => {
  await vetrina(['sync'], { env: shop.env })
  await vi.waitUntil(async () => !(await waitingJobs(shop)), { timeout: 20_000 })
})

describe('a purge', () => {
  it('drops the pages that show a changed product, and nothing for a stock count', async () => {
    const paths = [
      '/products/dinner-plate',
      '/collections/plates',
      '/sitemap-products-us-1.xml',
      '/products/bud-vase',
      '/studio',
    ]
    await expect.poll(() => states(...paths)).toEqual(Array(5).fill('hit'))
    await shop.patchProduct('dinner-plate', { price: '45.50' })
    expect(await states(...paths)).toEqual(['miss', 'miss', 'hit', 'hit', 'hit'])
    await expect.poll(() => states('/sitemap-products-us-1.xml')).toEqual(['miss'])
    expect((await get(shop, '/collections/plates')).text).toContain('$45.50')
    let quantity = 400
    await expect
      .poll(async () =>
        states(...paths)
          .then(() => shop.patchProduct('dinner-plate', { quantity: --quantity }))
          .then(() => states(...paths)),
      )
      .toEqual(Array(5).fill('hit'))
    await shop.patchProduct('dinner-plate', { quantity: 0 })
    expect((await get(shop, paths[0])).text).toContain('schema.org/OutOfStock')
  })

  it('keeps a list cached while it gains a product, whose own 404 goes at once', async () => {
    await shop.patchProduct('side-plate', { status: 'draft' })
    expect((await get(shop, '/products/side-plate')).status).toBe(404)
    expect((await get(shop, '/collections/plates')).text).not.toContain('/products/side-plate')

    await shop.patchProduct('side-plate', { status: 'active' })
    expect((await get(shop, '/products/side-plate')).status).toBe(200)
    const seen = new Set<string | null>()
    async function readList(): Promise<string> {
      const { cache, text } = await get(shop, '/collections/plates')
      seen.add(cache)
      return text
    }
    await expect.poll(readList).toContain('/products/side-plate')
    expect([...seen]).toEqual(['hit'])
  })

  it('shows a restock that follows a late webhook', async () => {
    const id = Number(
      (await shop.patchProduct('cake-stand', { quantity: 0, webhook: false })).id.split('/').pop(),
    )
    const tell = (minute: number, quantity: number) =>
      sendShopifyWebhook(
        shop,
        'products/update',
        productPayload(id, 'Cake Stand', `2026-12-01T10:0${minute}:00Z`, {
          handle: 'cake-stand',
          variants: [{ price: '10.00', inventory_quantity: quantity }],
        }),
      )
    await tell(2, 0)
    await tell(1, 1)
    expect((await get(shop, '/products/cake-stand')).text).toContain('schema.org/OutOfStock')
    await shop.patchProduct('cake-stand', { quantity: 10, webhook: false })
    await tell(3, 10)
    expect((await get(shop, '/products/cake-stand')).text).toContain('schema.org/InStock')
  })

  it("follows a collection's webhook", async () => {
    await get(shop, '/collections/bowls')
    await shop.control('PATCH', 'collections/bowls', { title: 'Deep things' })
    expect((await get(shop, '/collections/bowls')).text).toContain('Deep things')
  })

  it("catches a change that reaches Shopify's API after its webhook", async () => {
    await shop.setFaults({ shopify: { lagMs: 1200 } })
    onTestFinished(() => shop.setFaults({}))
    await shop.patchProduct('milk-jug', { title: 'Late jug' })
    await expect
      .poll(async () => (await get(shop, '/products/milk-jug')).text)
      .toContain('Late jug')
  })
})
