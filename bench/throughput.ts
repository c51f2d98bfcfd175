import { once } from 'node:events'
import { get as httpGet } from 'node:http'
import type { IncomingMessage } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { freePort, launch } from '../tests/support/process'
import { startShop } from '../tests/support/shop'
import type { Shop } from '../tests/support/shop'
import { get, PAGES, percentile, requestsPerSecond, result } from './tools'

const ROUNDS = 9
const ROUND_SECONDS = 1
const LONG_SECONDS = 3

const BARE_SERVER = `
  const { headers, body } = JSON.parse(process.env.REPLY), bytes = Buffer.from(body, 'base64')
  http.createServer((request, response) => response.writeHead(200, headers).end(bytes)).listen(process.env.PORT, () => console.log('listening'))`

/** A process that sends this page's very headers and bytes, and does nothing else. */
async function bareCopy(url: string): Promise<{ url: string; stop: () => Promise<unknown> }> {
  const [response] = (await once(
    httpGet(url, { headers: { 'accept-encoding': 'gzip' } }),
    'response',
  )) as [IncomingMessage]
  const {
    'date': _date,
    'connection': _connection,
    'keep-alive': _keepAlive,
    ...headers
  } = response.headers
  const PORT = String(await freePort())
  const server = launch(process.execPath, ['-e', BARE_SERVER], {
    env: {
      PORT,
      REPLY: JSON.stringify({ headers, body: (await buffer(response)).toString('base64') }),
    },
  })
  await server.printed('listening')
  return { url: `http://localhost:${PORT}/`, stop: () => server.stop() }
}

export async function throughput(shop: Shop): Promise<void> {
  const uncached = await startShop({
    env: { ...shop.settings, NUXT_CACHE_SECONDS: '0', LOG_LEVEL: 'warn' },
  })
  for (const [name, path] of Object.entries(PAGES)) {
    await get(shop.url + path)
    const bare = await bareCopy(shop.url + path)
    // Both need a moment before their code is compiled.
    for (const url of [shop.url + path, bare.url]) await requestsPerSecond(url, LONG_SECONDS)
    const rounds: { ours: number; bare: number }[] = []
    // In turns, so that a noisy moment falls on both.
    while (rounds.length < ROUNDS)
      rounds.push({
        ours: await requestsPerSecond(shop.url + path, ROUND_SECONDS),
        bare: await requestsPerSecond(bare.url, ROUND_SECONDS),
      })
    await bare.stop()
    const [ours, ofBare] = [
      percentile(
        rounds.map((round) => round.ours),
        0.5,
      ),
      percentile(
        rounds.map((round) => round.ours / round.bare),
        0.5,
      ),
    ]
    const gain = ours / (await requestsPerSecond(uncached.url + path, LONG_SECONDS))
    result(
      `Cached ${name} page`,
      `${Math.round(ours)} requests a second, ${ofBare.toFixed(2)} of bare node:http, ${Math.round(gain)} times uncached`,
      '0.7 and 50',
      ofBare >= 0.7 && gain >= 50,
    )
  }
  await uncached.stop()
}
