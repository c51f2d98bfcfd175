import { createHmac, randomUUID } from 'node:crypto'
import { Courier } from '../core/courier'
import { API_VERSION } from './graphql/versions'
import type { Collection } from './store/collection'
import { gid, partId } from './store/ids'
import type { Product, Variant } from './store/product'
import { cdnUrl } from './storefront/media'

/** Beyond this many, a payload lists only the variants' ids. */
const MAX_DETAILED_VARIANTS = 100

type Action = 'create' | 'update' | 'delete'

function withTwoDecimals(amount: string | null): string | null {
  return amount === null ? null : Number(amount).toFixed(2)
}

function variantPayload(product: Product, variant: Variant): object {
  return {
    admin_graphql_api_id: gid('ProductVariant', variant.id),
    id: variant.id,
    product_id: product.id,
    position: variant.position + 1,
    title: variant.optionValues.join(' / '),
    sku: variant.sku,
    price: withTwoDecimals(variant.price),
    compare_at_price: withTwoDecimals(variant.compareAtPrice),
    inventory_policy: variant.continueSelling ? 'continue' : 'deny',
    inventory_quantity: (variant.quantity ?? 0) + (variant.storeQuantity ?? 0),
    updated_at: product.updatedAt,
  }
}

function productPayload(product: Product, origin: string): object {
  const { id, title, handle, vendor, status, variants, updatedAt } = product
  const images = product.images.map((image, index) => ({
    id: partId(id, index),
    position: index + 1,
    alt: image.alt,
    src: cdnUrl(image.url, origin),
  }))
  const detailedVariants = variants.slice(0, MAX_DETAILED_VARIANTS)
  const isInOnlineStore = product.channels?.includes('online_store') ?? product.published
  return {
    admin_graphql_api_id: gid('Product', id),
    id,
    title,
    handle,
    vendor,
    status,
    body_html: product.descriptionHtml,
    product_type: product.productType,
    tags: product.tags.join(', '),
    created_at: product.createdAt,
    updated_at: updatedAt,
    // No field says whether the product is published to any other channel than these two.
    published_at: isInOnlineStore ? product.createdAt : null,
    published_scope: product.channels?.includes('pos') ? 'global' : 'web',
    options: product.options.map(({ name, values }, index) => ({
      name,
      values,
      position: index + 1,
    })),
    images,
    image: images[0] ?? null,
    variants: detailedVariants.map((variant) => variantPayload(product, variant)),
    variant_gids: variants.map((variant) => ({
      admin_graphql_api_id: gid('ProductVariant', variant.id),
      updated_at: updatedAt,
    })),
  }
}

function collectionPayload(action: Action, { id, handle, title, updatedAt }: Collection): object {
  const identity = { id, admin_graphql_api_id: gid('Collection', id), published_scope: 'web' }
  if (action === 'delete') return identity
  return { ...identity, handle, title, updated_at: updatedAt, sort_order: 'manual' }
}

/** Shopify escapes `/`, `&`, `<` and `>`, so a receiver that signs its own serialization fails. */
function serialize(payload: object): string {
  const unicodeEscape = (character: string): string =>
    `\\u00${character.charCodeAt(0).toString(16)}`
  return JSON.stringify(payload).replaceAll('/', '\\/').replace(/[&<>]/g, unicodeEscape)
}

/** Sends what a shop's admin webhooks send. */
export class Webhooks {
  private readonly courier = new Courier()

  constructor(
    private readonly origin: string,
    private readonly secret: string,
    private readonly url?: string,
  ) {}

  product(action: Action, product: Product): Promise<void> {
    const payload = action === 'delete' ? { id: product.id } : productPayload(product, this.origin)
    return this.send(`products/${action}`, payload)
  }

  collection(action: Action, collection: Collection): Promise<void> {
    return this.send(`collections/${action}`, collectionPayload(action, collection))
  }

  close(): void {
    this.courier.close()
  }

  private async send(topic: string, payload: object): Promise<void> {
    const { url } = this
    if (!url) return
    const body = serialize(payload)
    const headers = {
      'X-Shopify-Topic': topic,
      'X-Shopify-Hmac-Sha256': createHmac('sha256', this.secret).update(body).digest('base64'),
      'X-Shopify-Shop-Domain': new URL(this.origin).host,
      'X-Shopify-API-Version': API_VERSION,
      'X-Shopify-Webhook-Id': randomUUID(),
      'X-Shopify-Event-Id': randomUUID(),
      'X-Shopify-Triggered-At': new Date().toISOString(),
    }
    await this.courier.send({ url, headers, body: () => body, timeoutMs: 5000, retries: 8 })
  }
}
