import { vetrina } from '../tests/support/process'
import { startShop } from '../tests/support/shop'
import type { Shop } from '../tests/support/shop'
import { DELAY_MS, setDelay } from './tools'

const SITE_SETTINGS = {
  LOG_LEVEL: 'error',
  // The benchmark plays the proxy, so that its crawlers and buyers have many addresses.
  NUXT_TRUSTED_PROXIES: '127.0.0.1,::1',
  // A lifetime that outlasts the run keeps expiry out of the figures.
  NUXT_CACHE_SECONDS: '3600',
}

/**
 * With its mirror complete, so that nothing runs in the background, and with the services' delay.
 */
export async function openShop(catalog: string, env: Record<string, string> = {}): Promise<Shop> {
  const shop = await startShop({ catalog, env: { ...SITE_SETTINGS, ...env } })
  while (true) {
    const { stdout } = await vetrina(['sync'], { env: shop.env })
    if (stdout.includes('up to date')) break
  }
  await setDelay(shop, DELAY_MS)
  return shop
}

/** Another site on that shop's sandbox, with other settings. It gets no webhooks and has no jobs. */
export function openSecondSite(shop: Shop, env: Record<string, string>): Promise<Shop> {
  return startShop({ env: { ...shop.settings, NUXT_DATOCMS_CMA_TOKEN: '', ...env } })
}
