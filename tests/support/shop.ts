import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './process'

export { startDevelopment, startSandbox, startShop } from '../../kit/testing'
export type { Shop, ShopOptions } from '../../kit/testing'

/** The sandbox's rate limits are off, so a test need not wait for DatoCMS's. */
export const UNPACED = { NUXT_DATOCMS_LIMIT_PERCENT: '10000' }

/** A real catalog from beside the checkout, or nothing where it is absent. */
export function sharedCatalog(name: string) {
  const file = join(root, '../shared/data/shopify-csv', name)
  return existsSync(file) ? file : undefined
}
