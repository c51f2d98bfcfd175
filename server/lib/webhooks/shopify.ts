import { createHash, createHmac } from 'node:crypto'
import { getRequestHeader } from 'h3'
import type { H3Event } from 'h3'
import * as v from 'valibot'
import { purgeNowAndLater } from '../cache/purge'
import { CATALOG_TAG, detailsTag, shopifyTag } from '../cache/tags'
import { jobMemory } from '../jobs/memory'
import { readBounded, Refusal } from '../http/body'
import { parseJson } from '../http/endpoint'
import { isSameSecret } from '../secrets'
import { requiredSetting, settings } from '../settings'
import type { ProductEvent } from '../sync/product-event'
import { eventStamp, isBefore } from '../sync/stamps'
import { mirroredPrice } from '../sync/product-record'
import { accepting, enqueue, MAX_WEBHOOK_BYTES } from './common'

const STOCK_AND_TIME = [
  'updated_at',
  'inventory_quantity',
  'old_inventory_quantity',
  'variant_gids',
]

const productSchema = v.looseObject({
  title: v.string(),
  handle: v.string(),
  status: v.nullish(v.string(), 'active'),
  tags: v.nullish(v.string(), ''),
  updated_at: v.pipe(
    v.string(),
    v.check((time) => !Number.isNaN(Date.parse(time))),
  ),
  image: v.nullish(v.looseObject({ src: v.string() })),
  images: v.nullish(v.array(v.looseObject({ src: v.string() })), []),
  variants: v.nullish(
    v.array(
      v.looseObject({
        price: v.nullish(v.union([v.string(), v.number()])),
        inventory_quantity: v.nullish(v.number(), 0),
      }),
    ),
    [],
  ),
  variant_gids: v.nullish(v.array(v.unknown()), []),
})
type ProductPayload = v.InferOutput<typeof productSchema>

function assertSigned(event: H3Event, body: Buffer): void {
  const secret = settings().NUXT_SHOPIFY_WEBHOOK_SECRET
  const isSigned =
    secret &&
    isSameSecret(
      getRequestHeader(event, 'x-shopify-hmac-sha256'),
      createHmac('sha256', secret).update(body).digest('base64'),
    )
  if (!isSigned) throw new Refusal(401, 'UNAUTHORIZED', 'The signature is missing or wrong.')
  const { host, hostname } = new URL(requiredSetting('NUXT_SHOPIFY_DOMAIN'))
  const shop = getRequestHeader(event, 'x-shopify-shop-domain')
    ?.toLowerCase()
    .replace(/^https?:\/\//, '')
  if (shop !== host && shop !== hostname)
    throw new Refusal(
      401,
      'UNAUTHORIZED',
      "This webhook is from another shop than NUXT_SHOPIFY_DOMAIN, which must be the shop's original myshopify.com name.",
    )
}

/** An id can be too large for a JSON number, so its digits are read from the text. A deletion has nothing but the id. */
function gidIn(body: Buffer, type: string): string {
  const { admin_graphql_api_id: gid } = parseJson(
    v.object({ admin_graphql_api_id: v.optional(v.string()) }),
    body,
  )
  const digits = gid
    ? new RegExp(`^gid://shopify/${type}/(\\d+)$`).exec(gid)?.[1]
    : /"id"\s*:\s*"?(\d+)/.exec(body.toString())?.[1]
  if (!digits) throw new Refusal(400, 'INVALID_INPUT', 'The body names no id.')
  return `gid://shopify/${type}/${digits}`
}

/** Every order sends a webhook. Compared with the one before, most change nothing that a page shows. */
async function purgeProduct(
  gid: string,
  product: ProductPayload | undefined,
  triggeredAt: string | undefined,
): Promise<void> {
  const key = `looks-${gid.split('/').pop()}`
  const digest = (value: unknown): string =>
    createHash('sha1')
      .update(
        JSON.stringify(value, (name, part) => (STOCK_AND_TIME.includes(name) ? undefined : part)),
      )
      .digest('base64url')
  const stock = product?.variants.map((variant) => variant.inventory_quantity) ?? []
  const now = {
    looks: digest([product, stock.map((count) => count > 0)]),
    stock: digest(stock),
    at: product?.updated_at,
    triggeredAt,
  }
  const before = await jobMemory()
    .get<typeof now>(key)
    .catch(() => undefined)
  // A webhook leaves out metafields, SEO, market prices, sales channels, and variants past the hundredth.
  const isUnexplained = before?.stock === now.stock && before.at !== now.at
  const isComplete = !!product && product.variant_gids.length <= product.variants.length
  const isOnlyStock = before?.stock !== now.stock && isComplete
  await purgeNowAndLater(
    before?.looks !== now.looks || (isUnexplained && isComplete)
      ? [shopifyTag(gid), CATALOG_TAG]
      : isOnlyStock
        ? []
        : [detailsTag(gid)],
  )
  // The next webhook must be compared with what pages show, which is not what a late one says.
  if (
    !before ||
    !isBefore(eventStamp(now.at, triggeredAt), eventStamp(before.at, before.triggeredAt))
  )
    await jobMemory().set(key, now)
}

function toEvent(
  gid: string,
  product: ProductPayload | undefined,
  triggeredAt: string | undefined,
): ProductEvent {
  if (!product) return { gid, triggeredAt }
  const { title, handle, status, variants, image, images } = product
  const fields = {
    title,
    handle,
    price: mirroredPrice(variants[0]?.price),
    image_url: (image ?? images[0])?.src ?? null,
    state: status === 'active' ? ('active' as const) : ('unavailable' as const),
  }
  return {
    gid,
    triggeredAt,
    product: {
      fields,
      updatedAt: product.updated_at,
      tags: product.tags.split(',').map((tag) => tag.trim()),
    },
  }
}

export async function receiveShopifyWebhook(event: H3Event): Promise<{ handled: boolean }> {
  const body = await readBounded(event, MAX_WEBHOOK_BYTES)
  assertSigned(event, body)
  const [, subject, action] =
    /^(products|collections)\/(create|update|delete)$/.exec(
      getRequestHeader(event, 'x-shopify-topic') ?? '',
    ) ?? []
  if (!subject) return { handled: false }
  if (subject === 'collections')
    return accepting(purgeNowAndLater([shopifyTag(gidIn(body, 'Collection')), CATALOG_TAG]))
  const [gid, product] = [
    gidIn(body, 'Product'),
    action === 'delete' ? undefined : parseJson(productSchema, body),
  ]
  const triggeredAt = getRequestHeader(event, 'x-shopify-triggered-at')
  return accepting(
    purgeProduct(gid, product, triggeredAt),
    enqueue({ lane: 'products', name: 'product', data: toEvent(gid, product, triggeredAt) }),
  )
}
