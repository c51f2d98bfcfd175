import { execFile, execFileSync } from 'node:child_process'
import { promisify } from 'node:util'
import autocannon from 'autocannon'
import { findProgram } from '../tests/support/chromium'
import type { Shop } from '../tests/support/shop'

export const DELAY_MS = 50
export const CONNECTIONS = 32
export const PAGES = {
  home: '/',
  collection: '/collections/snowboards',
  product: '/products/burton-custom-20th',
}
export const loadTool = findProgram('wrk') ? 'wrk' : 'autocannon'

export function result(measure: string, value: string, target: string, holds: boolean): void {
  console.log(`${holds ? 'holds ' : 'MISSES'}  ${measure}: ${value} (target: ${target})`)
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[
    Math.min(values.length - 1, Math.ceil(values.length * share) - 1)
  ]!
}

export const setDelay = (shop: Shop, delayMs: number): Promise<unknown> =>
  shop.setFaults({ shopify: { delayMs }, datocms: { delayMs } })

export async function get(url: string): Promise<{ ms: number; text: string; response: Response }> {
  const startedAt = performance.now()
  const response = await fetch(url)
  return { text: await response.text(), ms: performance.now() - startedAt, response }
}

export async function upstreamCalls(shop: Shop, work: () => Promise<unknown>): Promise<number> {
  const total = async (): Promise<number> =>
    Object.values<{ requests: number }>(await shop.stats()).reduce(
      (sum, { requests }) => sum + requests,
      0,
    )
  const before = await total()
  await work()
  return (await total()) - before
}

export async function requestsPerSecond(url: string, seconds: number): Promise<number> {
  if (loadTool === 'autocannon')
    return (
      await autocannon({
        url,
        connections: CONNECTIONS,
        duration: seconds,
        headers: { 'accept-encoding': 'gzip' },
      })
    ).requests.average
  const { stdout } = await promisify(execFile)('wrk', [
    '-t1',
    `-c${CONNECTIONS}`,
    `-d${seconds}s`,
    '-H',
    'accept-encoding: gzip',
    url,
  ])
  if (stdout.includes('Non-2xx')) throw new Error(`${url} answered with errors under load.`)
  return Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)![1])
}

/** Of the site's own process, without the sandbox. */
export function siteMegabytes(shop: Shop): number {
  return (
    Number(execFileSync('ps', ['-o', 'rss=', '-p', String(shop.sitePid())], { encoding: 'utf8' })) /
    1024
  )
}
