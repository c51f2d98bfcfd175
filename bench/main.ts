import { availableParallelism, cpus } from 'node:os'
import { sharedCatalog } from '../tests/support/shop'
import { inBrowser } from './browser'
import { buying } from './buying'
import { freshness, orders, upstream } from './cache'
import { bulkEdit, expiry, newProduct } from './edits'
import { manyMarkets } from './markets'
import { month, quota } from './quota'
import { flood, largerCatalog } from './scale'
import { openShop } from './shop'
import { throughput } from './throughput'
import { DELAY_MS, loadTool } from './tools'

const ON_ONE_SHOP = {
  throughput,
  upstream,
  browser: inBrowser,
  expiry,
  buying,
  orders,
  freshness,
  product: newProduct,
  edits: bulkEdit,
}
const ON_THEIR_OWN = { catalog: largerCatalog, flood, markets: manyMarkets, quota, month }

const names = Object.keys({ ...ON_ONE_SHOP, ...ON_THEIR_OWN })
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

if (chosen(ON_ONE_SHOP).length) {
  const shop = await openShop(catalog)
  for (const part of chosen(ON_ONE_SHOP)) await part(shop)
  await shop.stop()
}
for (const part of chosen(ON_THEIR_OWN)) await part(catalog)
