import { once } from 'node:events'
import { get as httpGet } from 'node:http'
import type { IncomingMessage } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { freePort, launch } from '../tests/support/process'
import type { Shop } from '../tests/support/shop'
import { openSecondSite } from './shop'
import { get, median, PAGES, printResult, requestsPerSecond } from './tools'

const ROUNDS = 9
const ROUND_SECONDS = 1
const LONG_SECONDS = 3

/** Node adds these to every response by itself. */
const AUTOMATIC_HEADERS = ['date', 'connection', 'keep-alive']

const BARE_SERVER = `
  const { headers, body } = JSON.parse(process.env.REPLY)
  const bytes = Buffer.from(body, 'base64')
  http
    .createServer((request, response) => response.writeHead(200, headers).end(bytes))
    .listen(process.env.PORT, () => console.log('listening'))`

/** A process that sends this page's very headers and bytes, and does nothing else. */
async function bareCopy(url: string): Promise<{ url: string; stop: () => Promise<unknown> }> {
  // `fetch` would decompress the body.
  const request = httpGet(url, { headers: { 'accept-encoding': 'gzip' } })
  const [response] = (await once(request, 'response')) as [IncomingMessage]
  const body = await buffer(response)
  const headers = Object.entries(response.headers).filter(
    ([name]) => !AUTOMATIC_HEADERS.includes(name),
  )
  const reply = { headers: Object.fromEntries(headers), body: body.toString('base64') }

  const port = await freePort()
  const server = launch(process.execPath, ['-e', BARE_SERVER], {
    env: { PORT: String(port), REPLY: JSON.stringify(reply) },
  })
  await server.printed('listening')
  return { url: `http://localhost:${port}/`, stop: () => server.stop() }
}

async function compareWithBare(url: string): Promise<{ rate: number; shareOfBare: number }> {
  await get(url)
  const bare = await bareCopy(url)
  // Both need a moment before their code is compiled.
  await requestsPerSecond(url, LONG_SECONDS)
  await requestsPerSecond(bare.url, LONG_SECONDS)

  const rates: number[] = []
  const shares: number[] = []
  // In turns, so that a noisy moment falls on both.
  for (let round = 0; round < ROUNDS; round++) {
    const rate = await requestsPerSecond(url, ROUND_SECONDS)
    const bareRate = await requestsPerSecond(bare.url, ROUND_SECONDS)
    rates.push(rate)
    shares.push(rate / bareRate)
  }
  await bare.stop()
  return { rate: median(rates), shareOfBare: median(shares) }
}

export async function throughput(shop: Shop): Promise<void> {
  const uncached = await openSecondSite(shop, { NUXT_CACHE_SECONDS: '0' })
  for (const [name, path] of Object.entries(PAGES)) {
    const { rate, shareOfBare } = await compareWithBare(shop.url + path)
    const uncachedRate = await requestsPerSecond(uncached.url + path, LONG_SECONDS)
    const gain = rate / uncachedRate
    printResult({
      measure: `Cached ${name} page`,
      value: `${Math.round(rate)} requests a second, ${shareOfBare.toFixed(2)} of bare node:http, ${Math.round(gain)} times uncached`,
      target: '0.9 and 50',
      holds: shareOfBare >= 0.9 && gain >= 50,
    })
  }
  await uncached.stop()
}
