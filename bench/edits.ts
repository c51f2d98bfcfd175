// What a merchant's edits, and the end of a lifetime, cost the visitors of popular pages.
import { setTimeout as sleep } from 'node:timers/promises'
import { Visitor } from '../kit/testing'
import type { Shop } from '../tests/support/shop'
import { msUntilSeen } from './cache'
import { openSecondSite } from './shop'
import { get, PAGES, printResult } from './tools'

const EDITS = 1000
const EDITS_A_SECOND = 25
/** Longer than the last repeat of a Shopify purge. */
const AFTERMATH_MS = 31_000
const VISIT_PAUSE_MS = 20
const SHORT_LIFETIME_SECONDS = 8
const LIFETIMES = 3
const HOT_PAGES = [PAGES.home, PAGES.collection, '/collections/all']

async function listedHandles(shop: Shop, path: string): Promise<string[]> {
  const { json } = await new Visitor(shop).get(`/api/views${path}`)
  return json.view.listing.products.map(({ handle }: { handle: string }) => handle)
}

async function handlesNotOnHotPages(shop: Shop): Promise<string[]> {
  const pages = await Promise.all(HOT_PAGES.map((path) => get(shop.url + path)))
  const lists = [5, 6, 7, 8].map((page) => listedHandles(shop, `/collections/all?page=${page}`))
  const handles = (await Promise.all(lists)).flat()
  return handles.filter((handle) => pages.every(({ text }) => !text.includes(handle)))
}

/** Visits the hot pages in turn until the work is done, and counts the cache's hits. */
async function visitDuring(
  site: Shop,
  work: Promise<unknown>,
): Promise<{ visits: number; hits: number }> {
  let isDone = false
  void work.finally(() => {
    isDone = true
  })
  const count = { visits: 0, hits: 0 }
  while (!isDone) {
    const { isCacheHit } = await get(site.url + HOT_PAGES[count.visits % HOT_PAGES.length])
    count.visits++
    if (isCacheHit) count.hits++
    await sleep(VISIT_PAUSE_MS)
  }
  return count
}

async function editPrices(shop: Shop, handles: string[]): Promise<void> {
  const edits: Promise<unknown>[] = []
  for (let serial = 0; serial < EDITS; serial++) {
    edits.push(shop.patchProduct(handles[serial % handles.length]!, { price: 100 + serial }))
    await sleep(1000 / EDITS_A_SECOND)
  }
  await Promise.all(edits)
  await sleep(AFTERMATH_MS)
}

export async function bulkEdit(shop: Shop): Promise<void> {
  const handles = await handlesNotOnHotPages(shop)
  const { visits, hits } = await visitDuring(shop, editPrices(shop, handles))
  printResult({
    measure: `Hits on home and lists, during ${EDITS} edits of other products and 30 s after`,
    value: `${((100 * hits) / visits).toFixed(1)}% of ${visits}`,
    target: '95%',
    holds: hits / visits >= 0.95,
  })
}

export async function newProduct(shop: Shop): Promise<void> {
  const listUrl = shop.url + PAGES.collection
  const [handle = ''] = await listedHandles(shop, PAGES.collection)
  // To the storefront, a product is new when it stops being a draft.
  await shop.patchProduct(handle, { status: 'draft' })
  await sleep(AFTERMATH_MS)
  await get(listUrl)
  const publish = (): Promise<unknown> => shop.patchProduct(handle, { status: 'active' })
  const listedMs = await msUntilSeen(listUrl, `/products/${handle}"`, publish)

  const pagesThatShowIt = [listUrl, `${shop.url}/products/${handle}`]
  await Promise.all(pagesThatShowIt.map(get))
  const repricing = sleep(200).then(() => shop.patchProduct(handle, { price: 987 }))
  const startedAt = performance.now() + 200
  await Promise.all(pagesThatShowIt.map((url) => msUntilSeen(url, '$987.00', () => repricing)))
  const pricedMs = performance.now() - startedAt

  printResult({
    measure: 'A new product until it is in its list; a price until it is on its page and its list',
    value: `${Math.round(listedMs)} ms; ${Math.round(pricedMs)} ms`,
    target: '5000 ms; 1000 ms',
    holds: listedMs < 5000 && pricedMs < 1000,
  })
}

export async function expiry(shop: Shop): Promise<void> {
  const site = await openSecondSite(shop, { NUXT_CACHE_SECONDS: String(SHORT_LIFETIME_SECONDS) })
  for (const path of HOT_PAGES) await get(site.url + path)
  const { visits, hits } = await visitDuring(site, sleep(LIFETIMES * SHORT_LIFETIME_SECONDS * 1000))
  await site.stop()
  printResult({
    measure: `Visitors who wait, over ${LIFETIMES} lifetimes of hot pages`,
    value: `${visits - hits} of ${visits}`,
    target: '0',
    holds: visits === hits,
  })
}
