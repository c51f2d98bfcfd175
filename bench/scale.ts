import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'csv-parse/sync'
import { temporaryFolder } from '../tests/support/process'
import { coldPageMs } from './cache'
import { openShop } from './shop'
import { get, PAGES, result, siteMegabytes } from './tools'

const URLS = 100_000
const FLOOD_CONNECTIONS = 64
const READINGS = 10

function tenfold(catalog: string): string {
  const [header, ...rows]: string[][] = parse(readFileSync(catalog), { bom: true })
  const copies = Array.from({ length: 10 }, (_, copy) =>
    rows.map(([handle, ...cells]) => [copy ? `${handle}-${copy}` : handle!, ...cells]),
  ).flat()
  const file = join(temporaryFolder(), 'tenfold.csv')
  writeFileSync(
    file,
    [header!, ...copies]
      .map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join())
      .join('\n'),
  )
  return file
}

export async function largerCatalog(catalog: string): Promise<void> {
  const measured: { ms: number; megabytes: number }[] = []
  for (const file of [catalog, tenfold(catalog)]) {
    const shop = await openShop(file)
    let ms = 0
    for (const path of Object.values(PAGES)) ms += await coldPageMs(shop, path, 9)
    measured.push({ ms, megabytes: siteMegabytes(shop) })
    await shop.stop()
  }
  const [time, memory] = (['ms', 'megabytes'] as const).map(
    (key) => measured[1]![key] / measured[0]![key],
  )
  result(
    'Ten times the catalog',
    `${time!.toFixed(2)} times the cold page time, ${memory!.toFixed(2)} times the memory`,
    '1.5',
    Math.max(time!, memory!) <= 1.5,
  )
}

export async function flood(catalog: string): Promise<void> {
  const shop = await openShop(catalog)
  const popular = shop.url + PAGES.collection
  await get(popular).then(() => get(popular))
  const kinds = [
    (n: number) => `/missing-${n}`,
    (n: number) => `${PAGES.product}?n=${n}`,
    (n: number) => `/api/views/search?q=board+${n}`,
    (n: number) => `/api/views${PAGES.collection}?n=${n}`,
  ]
  const readings: number[] = []
  let sent = 0
  let popularMisses = 0
  await Promise.all(
    Array.from({ length: FLOOD_CONNECTIONS }, async () => {
      for (let n = ++sent; n <= URLS; n = ++sent) {
        await get(shop.url + kinds[n % kinds.length]!(n))
        if (n % (URLS / READINGS)) continue
        readings.push(Math.round(siteMegabytes(shop)))
        if ((await get(popular)).response.headers.get('x-cache') !== 'hit') popularMisses++
      }
    }),
  )
  await shop.stop()
  result(
    `${URLS} distinct URLs`,
    `${readings.join(', ')} MB after each tenth; the popular page was pushed out ${popularMisses} times`,
    '400 MB',
    Math.max(...readings) < 400 && !popularMisses,
  )
}
