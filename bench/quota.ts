import { setTimeout as sleep } from 'node:timers/promises'
import { markets } from '#vetrina-config'
import { marketPath } from '#vetrina/shared/markets'
import { largeCatalog } from '../tests/support/catalogs'
import { editorOf } from '../tests/support/cms'
import { launch, root } from '../tests/support/process'
import { startShop } from '../tests/support/shop'
import type { Shop } from '../tests/support/shop'
import { get, inParallel, printResult } from './tools'

/* What the site costs in calls to DatoCMS's Delivery API, which its plans count. */

const COLD_PAGES = 100
const TREE_PAGES = 2000
const TREE_LEVELS = 7
/** Longer than the delay of the second check for moved paths. */
const SETTLE_MS = 11_000
const SHOP_ENV = { LOG_LEVEL: 'error', NUXT_CACHE_SECONDS: '3600' }

/** The sandbox names the Management API's calls by method and path, and queries by one word. */
async function deliveryCallsSoFar(shop: Shop): Promise<number> {
  const { datocms } = await shop.control('GET', 'stats/operations')
  return Object.entries<number>(datocms?.operations ?? {})
    .filter(([name]) => !name.includes(' '))
    .reduce((sum, [, count]) => sum + count, 0)
}

async function deliveryCalls(shop: Shop, work: () => Promise<unknown>): Promise<number> {
  await shop.control('DELETE', 'stats/operations')
  await work()
  return deliveryCallsSoFar(shop)
}

async function callsForColdPages(shop: Shop, pathOf: (serial: number) => string): Promise<number> {
  await shop.purge()
  return deliveryCalls(shop, async () => {
    for (let serial = 1; serial <= COLD_PAGES; serial++) await get(shop.url + pathOf(serial))
  })
}

async function coldPages(shop: Shop): Promise<void> {
  const products = await callsForColdPages(shop, (serial) => `/products/item-${100 + serial}`)
  const unknown = await callsForColdPages(shop, (serial) => `/unknown-${serial}`)
  printResult({
    measure: `DatoCMS calls for ${COLD_PAGES} cold product pages without a story; for ${COLD_PAGES} unknown URLs`,
    value: `${products}; ${unknown}`,
    target: '10; 10',
    holds: products <= 10 && unknown <= 10,
  })
}

async function setWebhooks(shop: Shop, enabled: boolean): Promise<void> {
  for (const { id } of await shop.cma.webhooks.list()) {
    await shop.cma.webhooks.update(id, { enabled })
  }
}

/** Publishes chains of nested pages, and gives the deepest page of the last. */
async function plantTree(shop: Shop): Promise<{ id: string; path: string }> {
  const editor = await editorOf(shop)
  let planted = 0
  let deepest = { id: '', path: '' }

  async function plantChain(): Promise<void> {
    let page = { id: '', path: '' }
    for (let level = 1; level <= TREE_LEVELS && planted < TREE_PAGES; level++) {
      planted += 1
      const slug = `branch-${planted}`
      const { id } = await editor.page(slug, [], { parent_id: page.id || null })
      page = { id, path: `${page.path}/${slug}` }
      if (level === TREE_LEVELS) deepest = page
    }
  }

  await setWebhooks(shop, false)
  await inParallel(4, async () => {
    while (planted < TREE_PAGES) await plantChain()
  })
  await setWebhooks(shop, true)
  return deepest
}

async function largeTree(earlier: Shop, catalog: string): Promise<void> {
  const deepest = await plantTree(earlier)
  await earlier.stop()

  const shop = await startShop({ catalog, dataDir: earlier.dataDir, env: SHOP_ENV })
  for (const market of markets) {
    const { text } = await get(shop.url + marketPath(market, deepest.path))
    if (!text.includes('BreadcrumbList')) throw new Error(`${deepest.path} was not found.`)
  }
  await sleep(SETTLE_MS)
  const toStart = await deliveryCallsSoFar(shop)
  const toSave = await deliveryCalls(shop, async () => {
    await shop.cma.items.update(deepest.id, { title: { en: 'A draft' } })
    await sleep(SETTLE_MS)
  })
  await shop.stop()

  printResult({
    measure: `DatoCMS calls to start with ${TREE_PAGES} pages in ${TREE_LEVELS} levels; to save one draft`,
    value: `${toStart}; ${toSave}`,
    target: '60; 20',
    holds: toStart <= 60 && toSave <= 20,
  })
}

export async function quota(): Promise<void> {
  const catalog = largeCatalog()
  const shop = await startShop({ catalog, env: SHOP_ENV })
  await coldPages(shop)
  await largeTree(shop, catalog)
}

/** In a process of its own, since it replaces the clock. */
export async function month(): Promise<void> {
  const simulation = launch(process.execPath, ['scripts/run.js', 'bench/month/main.ts'], {
    cwd: root,
    env: { BENCH_DAYS: process.env.BENCH_DAYS },
  })
  const { code, stdout, stderr } = await simulation.finished
  if (code !== 0) throw new Error(`The simulated month failed: ${stderr}`)
  process.stdout.write(stdout)
}
