import * as v from 'valibot'
import { Refusal } from '../http/body'
import { parseJson } from '../http/endpoint'
import type { ProductEvent } from '../sync/product-event'
import { mirroredPrice } from '../sync/mirror-fields'

const timestamp = v.pipe(
  v.string(),
  v.check((time) => !Number.isNaN(Date.parse(time))),
)
const image = v.looseObject({ src: v.string() })
const variant = v.looseObject({
  price: v.nullish(v.union([v.string(), v.number()])),
  inventory_quantity: v.nullish(v.number(), 0),
})

// The objects are loose because a fingerprint covers the fields that we do not read, too.
const productSchema = v.looseObject({
  title: v.string(),
  handle: v.string(),
  status: v.nullish(v.string(), 'active'),
  tags: v.nullish(v.string(), ''),
  updated_at: timestamp,
  image: v.nullish(image),
  images: v.nullish(v.array(image), []),
  variants: v.nullish(v.array(variant), []),
  variant_gids: v.nullish(v.array(v.unknown()), []),
})

export type ProductPayload = v.InferOutput<typeof productSchema>

export function readProduct(body: Buffer): ProductPayload {
  return parseJson(productSchema, body)
}

/**
 * The GID of a webhook's subject. A deletion has only `id`, which can be too large for a JSON
 * number, so its digits are read from the text.
 */
export function readGid(body: Buffer, type: 'Product' | 'Collection'): string {
  const payload = parseJson(v.object({ admin_graphql_api_id: v.optional(v.string()) }), body)
  const match = payload.admin_graphql_api_id
    ? new RegExp(`^gid://shopify/${type}/(\\d+)$`).exec(payload.admin_graphql_api_id)
    : /"id"\s*:\s*"?(\d+)/.exec(body.toString())
  if (!match) throw new Refusal(400, 'INVALID_INPUT', 'The body names no id.')
  return `gid://shopify/${type}/${match[1]}`
}

export function readHandle(body: Buffer): string | undefined {
  return parseJson(v.object({ handle: v.nullish(v.string()) }), body).handle ?? undefined
}

/** What a product webhook says. `product` is absent for a deletion. */
export interface ProductWebhook {
  gid: string
  product: ProductPayload | undefined
  triggeredAt: string | undefined
}

/** The part of a webhook that the mirror's job needs. */
export function toProductEvent({ gid, product, triggeredAt }: ProductWebhook): ProductEvent {
  if (!product) return { gid, triggeredAt }
  const firstImage = product.image ?? product.images[0]
  return {
    gid,
    triggeredAt,
    product: {
      fields: {
        title: product.title,
        handle: product.handle,
        price: mirroredPrice(product.variants[0]?.price),
        image_url: firstImage?.src ?? null,
        state: product.status === 'active' ? 'active' : 'unavailable',
      },
      updatedAt: product.updated_at,
      stock: product.variants.map((variant) => variant.inventory_quantity).join(),
      tags: product.tags.split(',').map((tag) => tag.trim()),
    },
  }
}
