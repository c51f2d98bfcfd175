import { createHash } from 'node:crypto'
import { purge } from '../cache/purge'
import { CATALOG_TAG, shopifyTag } from '../cache/tags'
import { marketCountries, productStatuses } from '../commerce/product-status'
import { isServerless } from '../hosting'
import { jobMemory } from '../jobs/memory'
import { createScope, runInScope } from '../scope'
import { createStockWatch } from './stock-watch'

/*
 * A webhook's stock count sums all locations, so it cannot say that a variant has sold out online.
 * The Storefront API is asked instead, and a product is purged only if its answer has changed.
 */

/** By GID, a fingerprint of which variants can be bought in each market. */
async function readAvailability(gids: string[]): Promise<Map<string, string>> {
  const hashes = new Map(gids.map((gid) => [gid, createHash('sha1')]))
  for (const country of marketCountries()) {
    for (const status of await productStatuses(gids, country)) {
      const facts = [country, status.availableForSale, status.encodedVariantAvailability]
      hashes.get(status.id)?.update(JSON.stringify(facts))
    }
  }
  return new Map([...hashes].map(([gid, hash]) => [gid, hash.digest('base64url')]))
}

function memoryKey(gid: string): string {
  return `availability-${gid.split('/').pop()}`
}

const watch = createStockWatch({
  read: (gids) => runInScope(createScope({ isBackground: true }), () => readAvailability(gids)),
  recall: (gid) => jobMemory().get<string>(memoryKey(gid)),
  remember: (gid, availability) => jobMemory().set(memoryKey(gid), availability),
  purge: (gids) => purge([...gids.map(shopifyTag), CATALOG_TAG]),
})

/** For each product webhook. `isPurged` means that it has itself purged the product everywhere. */
export function watchOnlineStock(gid: string, { isPurged }: { isPurged: boolean }): void {
  // Nothing is remembered there, so every webhook purges.
  if (isServerless()) return
  watch(gid, { isPurged })
}
