import { availableParallelism, cpus } from 'node:os'
import { sharedCatalog } from '../tests/support/shop'
import type { Shop } from '../tests/support/shop'
import { buying } from './buying'
import { freshness, orders, upstream } from './cache'
import { bulkEdit, expiry, newProduct } from './edits'
import { inLighthouse } from './lighthouse'
import { manyMarkets } from './markets'
import { month, quota } from './quota'
import { renderTime } from './render'
import { flood, largerCatalog } from './scale'
import { script } from './script'
import { openReleasedShop, openShop } from './shop'
import { firstAdd, taps } from './taps'
import { throughput } from './throughput'
import { DELAY_MS, loadTool } from './tools'

const AGAINST_RELEASE = { render: renderTime, script, add: firstAdd, lighthouse: inLighthouse }
const ON_ONE_SHOP = {
  taps,
  throughput,
  upstream,
  expiry,
  buying,
  orders,
  freshness,
  product: newProduct,
  edits: bulkEdit,
}
const ON_THEIR_OWN = { catalog: largerCatalog, flood, markets: manyMarkets, quota, month }

const names = Object.keys({ ...AGAINST_RELEASE, ...ON_ONE_SHOP, ...ON_THEIR_OWN })
const asked = process.argv.slice(2).filter((word) => word !== '--full')
if (!asked.every((name) => names.includes(name)))
  throw new Error(`The parts are ${names.join(', ')}. Name none to run them all.`)

function chosen<Part>(parts: Record<string, Part>): Part[] {
  return Object.entries(parts)
    .filter(([name]) => !asked.length || asked.includes(name))
    .map(([, part]) => part)
}

const catalog = process.env.BENCH_CATALOG ?? sharedCatalog('snowdevil.csv')
if (!catalog)
  throw new Error(
    "The benchmark needs snowdevil.csv, Shopify's sample catalog. Set BENCH_CATALOG to its path.",
  )
console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}, load from ${loadTool}, ${DELAY_MS} ms added to both services\n`,
)

async function compareWithRelease(current: Shop, catalogFile: string): Promise<void> {
  if (!chosen(AGAINST_RELEASE).length) return
  const released = await openReleasedShop(catalogFile)
  for (const part of chosen(AGAINST_RELEASE)) await part({ current, released })
  await released.stop()
}

if (chosen({ ...AGAINST_RELEASE, ...ON_ONE_SHOP }).length) {
  const shop = await openShop(catalog)
  await compareWithRelease(shop, catalog)
  for (const part of chosen(ON_ONE_SHOP)) await part(shop)
  await shop.stop()
}
for (const part of chosen(ON_THEIR_OWN)) await part(catalog)
