import { setTimeout as sleep } from 'node:timers/promises'
import { demoId } from '../cms/demo/kit'
import type { Shop } from '../tests/support/shop'
import {
  CONNECTIONS,
  DELAY_MS,
  get,
  PAGES,
  percentile,
  result,
  setDelay,
  upstreamCalls,
} from './tools'

const SLOW_MS = 350
const ORDER_SECONDS = 10
const CHANGES = 20
/** Longer than the last repeat of a Shopify purge. */
const SETTLE_MS = 31_000

export async function coldPageMs(shop: Shop, path: string, times: number): Promise<number> {
  const samples: number[] = []
  while (samples.length < times)
    samples.push(await shop.purge().then(async () => (await get(shop.url + path)).ms))
  return percentile(samples, 0.5)
}

export async function upstream(shop: Shop): Promise<void> {
  const url = shop.url + PAGES.product
  const one = await shop.purge().then(() => upstreamCalls(shop, () => get(url)))
  const warm = await upstreamCalls(shop, () => get(url))
  result('Upstream calls for a warm page', String(warm), '0', warm === 0)
  const many = await shop
    .purge()
    .then(() => upstreamCalls(shop, () => Promise.all(Array.from({ length: 200 }, () => get(url)))))
  result(
    'Upstream calls for 200 simultaneous requests for a cold page',
    String(many),
    `${one}, as for one`,
    many === one,
  )

  // What a longer delay adds is the number of delays in sequence, whatever rendering costs.
  const usual = await coldPageMs(shop, PAGES.product, 7)
  const slow = await setDelay(shop, SLOW_MS).then(() => coldPageMs(shop, PAGES.product, 3))
  await setDelay(shop, DELAY_MS)
  const delays = (slow - usual) / (SLOW_MS - DELAY_MS)
  result(
    'Cold product page',
    `${delays.toFixed(1)} upstream delays in sequence, ${Math.round(usual)} ms`,
    '3',
    Math.round(delays) <= 3,
  )
}

export async function orders(shop: Shop): Promise<void> {
  const handles = [
    ...new Set(
      [
        ...(await get(shop.url + PAGES.collection)).text.matchAll(/href="\/products\/([\w-]+)"/g),
      ].map((match) => match[1]!),
    ),
    PAGES.product.split('/').pop()!,
  ]
  let stock = 10_000
  // A product's first webhook has nothing to be compared with, and always purges.
  for (const handle of handles) await shop.patchProduct(handle, { quantity: stock })
  await sleep(SETTLE_MS)
  for (const path of Object.values(PAGES)) await get(shop.url + path)
  const endsAt = Date.now() + ORDER_SECONDS * 1000
  const timer = setInterval(
    () => shop.patchProduct(handles[stock % handles.length]!, { quantity: --stock }),
    100,
  )
  const states: (string | null)[] = []
  await Promise.all(
    Array.from({ length: CONNECTIONS / 4 }, async () => {
      while (Date.now() < endsAt)
        states.push(
          (await get(shop.url + Object.values(PAGES)[states.length % 3])).response.headers.get(
            'x-cache',
          ),
        )
    }),
  )
  clearInterval(timer)
  const share = states.filter((state) => state === 'hit').length / states.length
  result(
    'Cache hits during ten orders a second',
    `${(share * 100).toFixed(2)}% of ${states.length}, with ${10_000 - stock} webhooks`,
    '99%',
    share >= 0.99,
  )
}

export async function freshness(shop: Shop): Promise<void> {
  async function untilSeen(
    path: string,
    text: string,
    change: () => Promise<unknown>,
  ): Promise<number> {
    await get(shop.url + path)
    const startedAt = performance.now()
    await change()
    while (!(await get(shop.url + path)).text.includes(text)) await sleep(10)
    return performance.now() - startedAt
  }
  const [publishes, prices]: [number[], number[]] = [[], []]
  for (let turn = 0; turn < CHANGES; turn++) {
    await shop.cma.items.update(demoId('care page'), {
      title: { en: `Care, take ${turn}.`, de: 'Pflege' },
    })
    publishes.push(
      await untilSeen('/studio/care', `Care, take ${turn}.`, () =>
        shop.cma.items.publish(demoId('care page')),
      ),
    )
    prices.push(
      await untilSeen(PAGES.product, `$${700 + turn}.00`, () =>
        shop.patchProduct(PAGES.product.split('/').pop()!, { price: 700 + turn }),
      ),
    )
  }
  for (const [name, samples] of Object.entries({
    'A publish': publishes,
    'A price change': prices,
  })) {
    result(
      `${name} until a visitor sees it`,
      `${Math.round(percentile(samples, 0.95))} ms at the 95th percentile`,
      '1000 ms',
      percentile(samples, 0.95) < 1000,
    )
  }
}
