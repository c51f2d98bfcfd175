import { vetrina } from '../tests/support/process'
import { checkOutRelease } from '../tests/support/release'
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
export async function openShop(
  catalog: string,
  env: Record<string, string> = {},
  cwd?: string,
): Promise<Shop> {
  const shop = await startShop({ catalog, cwd, env: { ...SITE_SETTINGS, ...env } })
  while (true) {
    const { stdout } = await vetrina(['sync'], { env: shop.env, cwd })
    if (stdout.includes('up to date')) break
  }
  await setDelay(shop, DELAY_MS)
  return shop
}

/** Another site on that shop's sandbox, with other settings. It gets no webhooks and has no jobs. */
export function openSecondSite(shop: Shop, env: Record<string, string>): Promise<Shop> {
  return startShop({ env: { ...shop.settings, NUXT_DATOCMS_CMA_TOKEN: '', ...env } })
}

/** This checkout's shop, and the first release's on the same catalog. */
export interface Shops {
  current: Shop
  released: Shop
}

/** It builds the release first, with this checkout's dependencies. */
export function openReleasedShop(catalog: string): Promise<Shop> {
  return openShop(catalog, {}, process.env.BENCH_RELEASE ?? checkOutRelease())
}

/** Measures both shops in turns, so that a noisy moment falls on both. */
export async function inTurns<Figure>(
  shops: Shops,
  rounds: number,
  measure: (shop: Shop) => Promise<Figure>,
): Promise<Record<keyof Shops, Figure[]>> {
  const current: Figure[] = []
  const released: Figure[] = []
  for (let round = 0; round < rounds; round++) {
    current.push(await measure(shops.current))
    released.push(await measure(shops.released))
  }
  return { current, released }
}
