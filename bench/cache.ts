import { setTimeout as sleep } from 'node:timers/promises'
import { demoId } from '../cms/demo/kit'
import type { Shop } from '../tests/support/shop'
import {
  CONNECTIONS,
  DELAY_MS,
  get,
  inParallel,
  median,
  PAGES,
  percentile,
  printResult,
  PRODUCT_HANDLE,
  setDelay,
  upstreamCalls,
} from './tools'

const SLOW_MS = DELAY_MS + 300
const ORDER_SECONDS = 10
const ORDER_INTERVAL_MS = 100
const INITIAL_STOCK = 10_000
const CHANGES = 20
/** Longer than the last repeat of a Shopify purge. */
const SETTLE_MS = 31_000

export async function coldPageMs(shop: Shop, path: string, times: number): Promise<number> {
  const samples: number[] = []
  while (samples.length < times) {
    await shop.purge()
    const { ms } = await get(shop.url + path)
    samples.push(ms)
  }
  return median(samples)
}

export async function upstream(shop: Shop): Promise<void> {
  const visit = (): Promise<unknown> => get(shop.url + PAGES.product)

  await shop.purge()
  const coldCalls = await upstreamCalls(shop, visit)
  const warmCalls = await upstreamCalls(shop, visit)
  printResult({
    measure: 'Upstream calls for a warm page',
    value: String(warmCalls),
    target: '0',
    holds: warmCalls === 0,
  })

  await shop.purge()
  const crowdCalls = await upstreamCalls(shop, () => inParallel(200, visit))
  printResult({
    measure: 'Upstream calls for 200 simultaneous requests for a cold page',
    value: String(crowdCalls),
    target: `${coldCalls}, as for one`,
    holds: crowdCalls === coldCalls,
  })

  // What a longer delay adds is the number of delays in sequence, whatever rendering costs.
  const usualMs = await coldPageMs(shop, PAGES.product, 7)
  await setDelay(shop, SLOW_MS)
  const slowMs = await coldPageMs(shop, PAGES.product, 3)
  await setDelay(shop, DELAY_MS)
  const delays = (slowMs - usualMs) / (SLOW_MS - DELAY_MS)
  printResult({
    measure: 'Cold product page',
    value: `${delays.toFixed(1)} upstream delays in sequence, ${Math.round(usualMs)} ms`,
    target: '3',
    holds: Math.round(delays) <= 3,
  })
}

async function handlesInCollection(shop: Shop): Promise<string[]> {
  const { text } = await get(shop.url + PAGES.collection)
  const links = [...text.matchAll(/href="\/products\/([\w-]+)"/g)]
  return [...new Set(links.map((link) => link[1]!))]
}

export async function orders(shop: Shop): Promise<void> {
  const paths = Object.values(PAGES)
  const handles = await handlesInCollection(shop)
  handles.push(PRODUCT_HANDLE)

  // A product's first webhook has nothing to be compared with, and always purges.
  for (const handle of handles) await shop.patchProduct(handle, { quantity: INITIAL_STOCK })
  await sleep(SETTLE_MS)
  for (const path of paths) await get(shop.url + path)

  let orderCount = 0
  const ordering = setInterval(() => {
    const handle = handles[orderCount % handles.length]!
    orderCount++
    void shop.patchProduct(handle, { quantity: INITIAL_STOCK - orderCount })
  }, ORDER_INTERVAL_MS)

  let visits = 0
  let hits = 0
  const endsAt = Date.now() + ORDER_SECONDS * 1000
  await inParallel(CONNECTIONS / 4, async () => {
    while (Date.now() < endsAt) {
      const { isCacheHit } = await get(shop.url + paths[visits % paths.length])
      visits++
      if (isCacheHit) hits++
    }
  })
  clearInterval(ordering)

  const hitRate = hits / visits
  printResult({
    measure: 'Cache hits during ten orders a second',
    value: `${(hitRate * 100).toFixed(2)}% of ${visits}, with ${orderCount} webhooks`,
    target: '99%',
    holds: hitRate >= 0.99,
  })
}

/** The time from a change until the cached page shows this text. */
export async function msUntilSeen(
  url: string,
  text: string,
  change: () => Promise<unknown>,
): Promise<number> {
  await get(url)
  const startedAt = performance.now()
  await change()
  while (true) {
    const page = await get(url)
    if (page.text.includes(text)) return performance.now() - startedAt
    await sleep(10)
  }
}

function printFreshness(change: string, samples: number[]): void {
  const slowMs = percentile(samples, 0.95)
  printResult({
    measure: `${change} until a visitor sees it`,
    value: `${Math.round(slowMs)} ms at the 95th percentile`,
    target: '1000 ms',
    holds: slowMs < 1000,
  })
}

export async function freshness(shop: Shop): Promise<void> {
  const pageId = demoId('care page')
  const publishSamples: number[] = []
  const priceSamples: number[] = []

  for (let turn = 0; turn < CHANGES; turn++) {
    const title = `Care, take ${turn}.`
    await shop.cma.items.update(pageId, { title: { en: title, de: 'Pflege' } })
    const publish = (): Promise<unknown> => shop.cma.items.publish(pageId)
    publishSamples.push(await msUntilSeen(`${shop.url}/studio/care`, title, publish))

    const price = 700 + turn
    const reprice = (): Promise<unknown> => shop.patchProduct(PRODUCT_HANDLE, { price })
    priceSamples.push(await msUntilSeen(shop.url + PAGES.product, `$${price}.00`, reprice))
  }
  printFreshness('A publish', publishSamples)
  printFreshness('A price change', priceSamples)
}
