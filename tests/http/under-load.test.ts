import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest'
import { editorOf } from '../support/cms'
import { get, variantOf, Visitor } from '../support/http'
import { startSandbox, startShop } from '../support/shop'
import type { Shop } from '../support/shop'

const MISSES_PER_MINUTE = 5

let sandbox: Shop
let site: Shop

/** The site runs apart from the sandbox, so that it can restart during an outage. */
function startSite(dataDir?: string): Promise<Shop> {
  const env = {
    ...sandbox.settings,
    PORT: sandbox.ports.PORT,
    NUXT_CACHE_SECONDS: '8',
    NUXT_MAX_RENDERS: '2',
    NUXT_MISSES_PER_MINUTE: String(MISSES_PER_MINUTE),
    NUXT_TRUSTED_PROXIES: '127.0.0.1,::1',
  }
  return startShop({ env, dataDir })
}

const statusOf = async (path: string, init?: RequestInit) => (await get(site, path, init)).status
const from = (address: string) => ({ headers: { 'x-forwarded-for': address } })

let probes = 0
/** An unknown product needs both services, and is a 404 only if Shopify answers. */
async function servicesAfterProbe(): Promise<unknown> {
  await site.purge()
  await get(site, `/products/probe-${probes++}`)
  return (await get(site, '/api/health')).json.services
}

beforeAll(async () => {
  sandbox = await startSandbox()
  site = await startSite()
})
afterEach(async () => {
  await sandbox.setFaults({})
  await expect.poll(servicesAfterProbe).toMatchObject({ shopify: 'up', datocms: 'up' })
})
afterAll(() => Promise.all([site.stop(), sandbox.stop()]))

it('renews a page in use before it expires, so that a lost webhook makes nobody wait', async () => {
  // A new process, since the purges of other tests' webhooks repeat for half a minute.
  await site.stop()
  site = await startSite()
  await get(site, '/de/products/bud-vase')
  await sandbox.patchProduct('bud-vase', { quantity: 0, webhook: false })
  const seen = new Set<string | null>()
  async function readPage(): Promise<string> {
    const { cache, text } = await get(site, '/de/products/bud-vase')
    seen.add(cache)
    return text
  }
  await expect.poll(readPage).toMatch(/<html[^>]* lang="de.*schema\.org\/OutOfStock/s)
  expect([...seen]).toEqual(['hit'])
})

it('refuses what a crawler asks past the queue, while the cart works', async () => {
  const variantId = await variantOf(site, 'tea-cup')
  await sandbox.setFaults({ shopify: { operation: '^ProductByHandle$', delayMs: 300 } })
  const crawl = Array.from({ length: 100 }, (_, index) => get(site, `/products/crawled-${index}`))

  const buyer = new Visitor(site)
  await buyer.cart({ action: 'add', variantId })
  expect((await buyer.get('/cart')).text).toContain('Footed Tea Cup')

  const answers = await Promise.all(crawl)
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([404, 503]))
  expect(answers.find(({ status }) => status === 503)?.headers.get('retry-after')).toBe('10')
})

it('limits the misses of a /64, but not its hits, another address or a private one', async () => {
  for (let count = 0; count < MISSES_PER_MINUTE; count++) {
    expect(await statusOf(`/unknown-${count}`, from(`2001:db8::${count}`))).toBe(404)
  }
  expect(await statusOf('/unknown', from('2001:db8::ffff'))).toBe(429)
  expect(await statusOf('/unknown', from('203.0.113.7'))).toBe(404)
  expect(await statusOf('/unknown', from('2001:db8::ffff'))).toBe(404)
  for (let count = 0; count <= MISSES_PER_MINUTE; count++) {
    expect(await statusOf(`/other-${count}`, from('10.0.0.9'))).toBe(404)
  }
})

it('keeps crawlers out of filters, and makes no new sitemap for a query', async () => {
  expect((await get(site, '/robots.txt')).text).toMatch(/Disallow: \/\*filter\.\n.*\/\*sort_by=/)
  await get(site, '/sitemap.xml')
  expect((await get(site, '/sitemap.xml?x=1')).cache).toBe('hit')
})

describe('in an outage', () => {
  it('a list outlives the price edits that it was read during, and then recovers', async () => {
    for (let price = 40; price < 50; price++) {
      const edit = sandbox.patchProduct('dinner-plate', { price: `${price}.00` })
      await Promise.all([get(site, '/collections/plates'), edit])
    }
    await sandbox.setFaults({ shopify: { status: 500 } })
    await site.purge()
    expect(await get(site, '/collections/plates')).toMatchObject({ status: 200, cache: 'stale' })

    await sandbox.setFaults({})
    await expect.poll(async () => (await get(site, '/collections/plates')).text).toContain('$49.00')
  })

  it('last good copies survive a restart, but nothing withdrawn returns', async () => {
    const editor = await editorOf(sandbox)
    const page = await editor.page('recalled')
    const withdrawn = ['/recalled', '/api/views/recalled', '/products/milk-jug']
    for (const path of [...withdrawn, '/studio/care']) {
      await expect.poll(() => statusOf(path)).toBe(200)
    }
    const webhooksTaken = () => site.output().split('"path":"/api/webhooks/datocms"').length
    const before = webhooksTaken()
    await sandbox.cma.items.unpublish(page.id)
    await sandbox.deleteProduct('milk-jug')
    // One webhook names the record, and one its cache tags.
    await expect.poll(webhooksTaken).toBeGreaterThanOrEqual(before + 2)

    await sandbox.setFaults({ shopify: { status: 500 }, datocms: { status: 500 } })
    await site.purge()
    for (const path of withdrawn) expect([404, 503], path).toContain(await statusOf(path))

    await site.stop()
    site = await startSite(site.dataDir)
    expect(await get(site, '/studio/care')).toMatchObject({ status: 200, cache: 'stale' })
    for (const path of withdrawn) expect(await statusOf(path), path).toBe(503)
  })
})
