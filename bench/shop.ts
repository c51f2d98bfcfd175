import { vetrina } from '../tests/support/process'
import { startShop } from '../tests/support/shop'
import type { Shop } from '../tests/support/shop'
import { DELAY_MS, setDelay } from './tools'

/**
 * With its mirror complete, so that nothing runs in the background, and with the services' delay.
 */
export async function openShop(catalog: string): Promise<Shop> {
  // A lifetime that outlasts the run keeps expiry out of the figures.
  const shop = await startShop({ catalog, env: { LOG_LEVEL: 'error', NUXT_CACHE_SECONDS: '3600' } })
  while (true) {
    const { stdout } = await vetrina(['sync'], { env: shop.env })
    if (stdout.includes('up to date')) break
  }
  await setDelay(shop, DELAY_MS)
  return shop
}
