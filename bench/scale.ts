import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'csv-parse/sync'
import { temporaryFolder } from '../tests/support/process'
import { UNPACED } from '../tests/support/shop'
import { coldPageMs } from './cache'
import { addTo, describeStatuses, forwardedFor, statusOf } from './load'
import type { StatusCounts } from './load'
import { openShop } from './shop'
import { get, inParallel, IS_FULL, PAGES, printResult, siteMegabytes } from './tools'

const URLS = IS_FULL ? 100_000 : 4000
const FLOOD_CONNECTIONS = 64
const URLS_BETWEEN_READINGS = URLS / 10

function csvLine(cells: string[]): string {
  return cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(',')
}

/** Writes a catalog with nine more copies of each product, and gives its path. */
function tenfold(catalog: string): string {
  const [header = [], ...rows]: string[][] = parse(readFileSync(catalog), { bom: true })
  const lines = [header, ...rows].map(csvLine)
  for (let copy = 1; copy < 10; copy++) {
    for (const [handle, ...cells] of rows) lines.push(csvLine([`${handle}-${copy}`, ...cells]))
  }
  const file = join(temporaryFolder(), 'tenfold.csv')
  writeFileSync(file, lines.join('\n'))
  return file
}

async function costOf(catalog: string): Promise<{ ms: number; megabytes: number }> {
  // At DatoCMS's real pace, mirroring the larger catalog would take minutes.
  const shop = await openShop(catalog, UNPACED)
  let ms = 0
  for (const path of Object.values(PAGES)) ms += await coldPageMs(shop, path, 9)
  const megabytes = siteMegabytes(shop)
  await shop.stop()
  return { ms, megabytes }
}

export async function largerCatalog(catalog: string): Promise<void> {
  const usual = await costOf(catalog)
  const larger = await costOf(tenfold(catalog))
  const timeRatio = larger.ms / usual.ms
  const memoryRatio = larger.megabytes / usual.megabytes
  printResult({
    measure: 'Ten times the catalog',
    value: `${timeRatio.toFixed(2)} times the cold page time, ${memoryRatio.toFixed(2)} times the memory`,
    target: '1.5',
    holds: timeRatio <= 1.5 && memoryRatio <= 1.5,
  })
}

/** A path that nobody has asked for, of each kind in turn. */
function floodPath(serial: number): string {
  const paths = [
    `/missing-${serial}`,
    `${PAGES.product}?n=${serial}`,
    `/api/views/search?q=board+${serial}`,
    `/api/views${PAGES.collection}?n=${serial}`,
  ]
  return paths[serial % paths.length]!
}

export async function flood(catalog: string): Promise<void> {
  const shop = await openShop(catalog)
  const popularUrl = shop.url + PAGES.collection
  // The second request moves the page to the cache's protected segment.
  await get(popularUrl)
  await get(popularUrl)

  const readings: number[] = []
  const statuses: StatusCounts = new Map()
  let sent = 0
  let popularMisses = 0
  await inParallel(FLOOD_CONNECTIONS, async () => {
    while (sent < URLS) {
      sent++
      const serial = sent
      const headers = forwardedFor('crawlers', serial)
      addTo(statuses, await statusOf(fetch(shop.url + floodPath(serial), { headers })))
      if (serial % URLS_BETWEEN_READINGS !== 0) continue

      readings.push(Math.round(siteMegabytes(shop)))
      const { isCacheHit } = await get(popularUrl)
      if (!isCacheHit) popularMisses++
    }
  })
  await shop.stop()

  printResult({
    measure: `${URLS} distinct URLs`,
    value: `${readings.join(', ')} MB after each tenth; the popular page was pushed out ${popularMisses} times; ${describeStatuses(statuses)}`,
    target: '400 MB',
    holds: Math.max(...readings) < 400 && popularMisses === 0,
  })
}
