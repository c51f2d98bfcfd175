import { once } from 'node:events'
import { get as httpGet } from 'node:http'
import type { IncomingMessage } from 'node:http'
import type { Shop } from '../tests/support/shop'
import { inTurns } from './shop'
import type { Shops } from './shop'
import { median, PAGES, printResult, siteProcessorMs } from './tools'

const WARM_UP_RENDERS = 400
const ROUNDS = 7
const RENDERS_PER_ROUND = 100
const TARGET = 0.6

let renders = 0

/** A new query makes a new page, from results that are cached. */
async function renderAnew(shop: Shop): Promise<void> {
  renders += 1
  const url = `${shop.url}${PAGES.product}?anew=${renders}`
  const request = httpGet(url, { headers: { 'accept-encoding': 'gzip, deflate, br' } })
  const [response] = (await once(request, 'response')) as [IncomingMessage]
  await once(response.resume(), 'end')
  const isRendered = response.statusCode === 200 && response.headers['x-cache'] === 'miss'
  if (!isRendered) throw new Error(`${url} was not rendered anew.`)
}

async function msPerRender(shop: Shop, count: number): Promise<number> {
  const before = siteProcessorMs(shop)
  for (let done = 0; done < count; done++) await renderAnew(shop)
  return (siteProcessorMs(shop) - before) / count
}

export async function renderTime(shops: Shops): Promise<void> {
  await inTurns(shops, 1, (shop) => msPerRender(shop, WARM_UP_RENDERS))
  const times = await inTurns(shops, ROUNDS, (shop) => msPerRender(shop, RENDERS_PER_ROUND))
  const share = median(times.current.map((ms, round) => ms / times.released[round]!))
  printResult({
    measure: 'Processor time to render a product page anew',
    value: `${share.toFixed(2)} of released (${median(times.current).toFixed(1)} ms against ${median(times.released).toFixed(1)})`,
    target: String(TARGET),
    holds: share <= TARGET,
  })
}
