const VITEST_CONFIG = `import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const vetrina = fileURLToPath(new URL('node_modules/vetrina', import.meta.url))

export default defineConfig({
  resolve: { alias: { '#vetrina': vetrina } },
  // The first run builds the site.
  test: { hookTimeout: 600_000, testTimeout: 60_000 },
})
`

const SHOP_TEST = `import { afterAll, beforeAll, expect, it } from 'vitest'
import { startShop, Visitor } from '#vetrina/kit/testing'
import type { Shop } from '#vetrina/kit/testing'

// The site runs on the sandbox, with its demo catalog. It never reads .env.
let shop: Shop

beforeAll(async () => {
  shop = await startShop()
})
afterAll(() => shop?.stop())

it('shows its home page', async () => {
  const { status } = await new Visitor(shop).get('/')
  expect(status).toBe(200)
})

it('takes a product to checkout', async () => {
  const shopper = new Visitor(shop)
  const { json } = await shopper.get('/api/views/products/morning-mug')
  await shopper.cart({ action: 'add', variantId: json.view.choice.variant.id })

  const { location } = await shopper.get('/api/checkout')
  expect(location).toContain(shop.sandboxUrl)
})
`

/** A new site's first tests, by path. */
export const TEST_FILES: Record<string, string> = {
  'vitest.config.ts': VITEST_CONFIG,
  'tests/shop.test.ts': SHOP_TEST,
}
