import { execFile, execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { promisify } from 'node:util'
import autocannon from 'autocannon'
import { findProgram } from '../tests/support/chromium'
import type { Shop } from '../tests/support/shop'

export const DELAY_MS = 150
/** `--full` takes the long way wherever the default run takes a short one. */
export const IS_FULL = process.argv.includes('--full')
export const CONNECTIONS = 32
export const PRODUCT_HANDLE = 'burton-custom-20th'
export const PAGES = {
  home: '/',
  collection: '/collections/snowboards',
  product: `/products/${PRODUCT_HANDLE}`,
}
export const loadTool = findProgram('wrk') ? 'wrk' : 'autocannon'

interface Result {
  measure: string
  value: string
  target: string
  holds: boolean
}

export function printResult({ measure, value, target, holds }: Result): void {
  console.log(`${holds ? 'holds ' : 'MISSES'}  ${measure}: ${value} (target: ${target})`)
}

export function percentile(values: number[], share: number): number {
  const ascending = values.toSorted((left, right) => left - right)
  const rank = Math.min(values.length, Math.ceil(values.length * share))
  return ascending[rank - 1]!
}

export function median(values: number[]): number {
  return percentile(values, 0.5)
}

export function setDelay(shop: Shop, delayMs: number): Promise<unknown> {
  return shop.setFaults({ shopify: { delayMs }, datocms: { delayMs } })
}

export async function get(url: string): Promise<{ ms: number; text: string; isCacheHit: boolean }> {
  const startedAt = performance.now()
  const response = await fetch(url)
  const text = await response.text()
  const ms = performance.now() - startedAt
  return { text, ms, isCacheHit: response.headers.get('x-cache') === 'hit' }
}

/** Runs this many copies of the work at once. */
export async function inParallel(copies: number, work: () => Promise<unknown>): Promise<void> {
  await Promise.all(Array.from({ length: copies }, work))
}

async function upstreamCallsSoFar(shop: Shop): Promise<number> {
  const services = Object.values<{ requests: number }>(await shop.stats())
  return services.reduce((sum, { requests }) => sum + requests, 0)
}

export async function upstreamCalls(shop: Shop, work: () => Promise<unknown>): Promise<number> {
  const before = await upstreamCallsSoFar(shop)
  await work()
  const after = await upstreamCallsSoFar(shop)
  return after - before
}

async function loadWithAutocannon(url: string, seconds: number): Promise<number> {
  const { requests } = await autocannon({
    url,
    connections: CONNECTIONS,
    duration: seconds,
    headers: { 'accept-encoding': 'gzip' },
  })
  return requests.average
}

async function loadWithWrk(url: string, seconds: number): Promise<number> {
  const flags = ['-t1', `-c${CONNECTIONS}`, `-d${seconds}s`, '-H', 'accept-encoding: gzip']
  const { stdout } = await promisify(execFile)('wrk', [...flags, url])
  if (stdout.includes('Non-2xx')) throw new Error(`${url} answered with errors under load.`)
  return Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)?.[1])
}

export function requestsPerSecond(url: string, seconds: number): Promise<number> {
  return loadTool === 'wrk' ? loadWithWrk(url, seconds) : loadWithAutocannon(url, seconds)
}

/** The resident memory of the site's own process, without the sandbox. */
export function siteMegabytes(shop: Shop): number {
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', String(shop.sitePid())], {
    encoding: 'utf8',
  })
  return Number(kilobytes) / 1024
}

/** Linux counts processor time in hundredths of a second. */
const MS_PER_TICK = 10

/** The processor time that the site's own process has used so far, on all its threads. */
export function siteProcessorMs(shop: Shop): number {
  const pid = shop.sitePid()
  const statFile = `/proc/${pid}/stat`
  if (existsSync(statFile)) {
    const fields = readFileSync(statFile, 'utf8')
      .replace(/^.*\) /, '')
      .split(' ')
    const [userTicks, systemTicks] = fields.slice(11, 13).map(Number)
    return (userTicks! + systemTicks!) * MS_PER_TICK
  }
  // macOS prints minutes and seconds, to the hundredth.
  const time = execFileSync('ps', ['-o', 'time=', '-p', String(pid)], { encoding: 'utf8' })
  const [minutes, seconds] = time.split(':').map(Number)
  return (minutes! * 60 + seconds!) * 1000
}
