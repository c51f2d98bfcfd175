import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { markets } from '#vetrina-config'
import { root, temporaryFolder } from '../tests/support/process'
import { startShop } from '../tests/support/shop'
import type { ShopOptions } from '../tests/support/shop'
import { get, printResult } from './tools'

const MORE_COUNTRIES = 'AT AU BE BR CA CH DK ES FI FR GB IE IT MX NL NZ PL'.split(' ')
/** Long enough for the first page's background reads to end. */
const SETTLE_MS = 4000

/** A folder that builds this site with 20 markets. */
function siteWithMoreMarkets(): string {
  const more = MORE_COUNTRIES.map((country) => {
    const id = `in-${country.toLowerCase()}`
    return { ...markets[0], id, prefix: `/${id}`, country, languageTag: `en-${country}` }
  })
  const config = { markets: [...markets, ...more] }
  const folder = temporaryFolder()
  writeFileSync(join(folder, 'vetrina.config.ts'), `export default ${JSON.stringify(config)}`)
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'))
  return folder
}

async function callsForColdProduct(options: ShopOptions): Promise<number> {
  const shop = await startShop({ ...options, env: { LOG_LEVEL: 'error' } })
  await get(`${shop.url}/products/morning-mug`)
  await sleep(SETTLE_MS)
  const before = await shop.stats()
  await get(`${shop.url}/products/side-plate`)
  const after = await shop.stats()
  await shop.stop()
  return after.shopify.requests - before.shopify.requests
}

export async function manyMarkets(): Promise<void> {
  const withThree = await callsForColdProduct({})
  const withTwenty = await callsForColdProduct({ cwd: siteWithMoreMarkets() })
  printResult({
    measure: 'Shopify calls for a cold product page with 20 markets, against three',
    value: `${withTwenty} against ${withThree}`,
    target: 'the same',
    holds: withTwenty <= withThree,
  })
}
