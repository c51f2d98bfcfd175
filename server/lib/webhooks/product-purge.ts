import { createHash } from 'node:crypto'
import { CATALOG_TAG, detailsTag, handleTag, shopifyTag } from '../cache/tags'
import { eventStamp, isBefore } from '../sync/stamps'
import type { ProductWebhook } from './shopify-payload'

/** Every order changes these, and no page shows them. */
const STOCK_AND_TIME = [
  'updated_at',
  'inventory_quantity',
  'old_inventory_quantity',
  'variant_gids',
]

/** A product that is `unlisted` still has its page. */
const WITHDRAWN_STATUSES = ['draft', 'archived']

/** What is remembered of a product's latest webhook. It is stored, so its keys must not change. */
export interface ProductSnapshot {
  /** A fingerprint of what pages show: the payload, with each stock count as in or out of stock. */
  looks: string
  /** A fingerprint of the stock counts. */
  stock: string
  /** The product's `updated_at`. */
  at: string | undefined
  triggeredAt: string | undefined
}

function fingerprint(value: unknown): string {
  const json = JSON.stringify(value, (key, part) =>
    STOCK_AND_TIME.includes(key) ? undefined : part,
  )
  return createHash('sha1').update(json).digest('base64url')
}

export function snapshotOf({ product, triggeredAt }: ProductWebhook): ProductSnapshot {
  const stockCounts = product?.variants.map((variant) => variant.inventory_quantity) ?? []
  const inStock = stockCounts.map((count) => count > 0)
  return {
    looks: fingerprint([product, inStock]),
    stock: fingerprint(stockCounts),
    at: product?.updated_at,
    triggeredAt,
  }
}

export function isOlder(snapshot: ProductSnapshot, than: ProductSnapshot): boolean {
  return isBefore(
    eventStamp(snapshot.at, snapshot.triggeredAt),
    eventStamp(than.at, than.triggeredAt),
  )
}

/**
 * Every order sends a webhook, so each is compared with the one before. A payload leaves out
 * metafields, SEO, market prices, sales channels, and variants past the hundredth.
 */
export function tagsToPurge(
  webhook: ProductWebhook,
  previous: ProductSnapshot | undefined,
  { cardsShowMetafields }: { cardsShowMetafields: boolean },
): string[] {
  const { gid, product } = webhook
  const current = snapshotOf(webhook)
  const everywhere = [shopifyTag(gid), CATALOG_TAG]
  if (previous?.looks !== current.looks) return everywhere

  const listsEveryVariant = !!product && product.variant_gids.length <= product.variants.length
  if (listsEveryVariant) {
    const isOnlyStock = previous.stock !== current.stock
    if (isOnlyStock) return []
    const changedOutsidePayload = previous.at !== current.at
    if (changedOutsidePayload) return everywhere
  }

  // A second edit within one second, or an order for a variant that the payload leaves out.
  return cardsShowMetafields ? [shopifyTag(gid)] : [detailsTag(gid)]
}

/** Whenever a product may have joined a list, it may also have taken a handle that was a 404. */
export function withHandleTag(tags: string[], { product }: ProductWebhook): string[] {
  return product && tags.includes(CATALOG_TAG) ? [...tags, handleTag(product.handle)] : tags
}

/** The product's tag, if the webhook says that it has left the shop. */
export function withdrawnTags({ gid, product }: ProductWebhook): string[] {
  return !product || WITHDRAWN_STATUSES.includes(product.status) ? [shopifyTag(gid)] : []
}
