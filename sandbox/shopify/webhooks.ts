import { createHmac, randomUUID } from 'node:crypto'
import { Courier } from '../core/courier'
import { API_VERSION } from './graphql/endpoint'
import type { Collection } from './store/collection'
import { gid, partId } from './store/ids'
import type { Product } from './store/product'
import { cdnUrl } from './storefront/media'

const MAX_VARIANTS = 100
const padded = (amount: string | null): string | null => amount && Number(amount).toFixed(2)

/** Sends what a shop's admin webhooks send. */
export class Webhooks {
  private readonly courier = new Courier()

  constructor(
    private readonly origin: string,
    private readonly secret: string,
    private readonly url?: string,
  ) {}

  product(action: 'create' | 'update' | 'delete', product: Product): Promise<void> {
    const { id, title, handle, vendor, status, variants, updatedAt } = product
    if (action === 'delete') return this.send('products/delete', { id })
    const images = product.images.map((image, index) => ({
      id: partId(id, index),
      position: index + 1,
      alt: image.alt,
      src: cdnUrl(image.url, this.origin),
    }))
    return this.send(`products/${action}`, {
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
      published_at: product.published ? product.createdAt : null,
      options: product.options.map(({ name, values }, index) => ({
        name,
        values,
        position: index + 1,
      })),
      images,
      image: images[0] ?? null,
      variants: variants.slice(0, MAX_VARIANTS).map((variant) => ({
        admin_graphql_api_id: gid('ProductVariant', variant.id),
        id: variant.id,
        product_id: id,
        position: variant.position + 1,
        title: variant.optionValues.join(' / '),
        sku: variant.sku,
        price: padded(variant.price),
        compare_at_price: padded(variant.compareAtPrice),
        inventory_policy: variant.continueSelling ? 'continue' : 'deny',
        inventory_quantity: variant.quantity ?? 0,
        updated_at: updatedAt,
      })),
      variant_gids: variants.map((variant) => ({
        admin_graphql_api_id: gid('ProductVariant', variant.id),
        updated_at: updatedAt,
      })),
    })
  }

  collection(
    action: 'update' | 'delete',
    { id, handle, title, updatedAt }: Collection,
  ): Promise<void> {
    return this.send(`collections/${action}`, {
      id,
      admin_graphql_api_id: gid('Collection', id),
      published_scope: 'web',
      ...(action === 'update' && { handle, title, updated_at: updatedAt, sort_order: 'manual' }),
    })
  }

  close(): void {
    this.courier.close()
  }

  private async send(topic: string, payload: object): Promise<void> {
    // Shopify escapes these, so a receiver that signs its own serialization fails.
    const body = JSON.stringify(payload)
      .replaceAll('/', '\\/')
      .replace(/[&<>]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`)
    const headers = {
      'X-Shopify-Topic': topic,
      'X-Shopify-Hmac-Sha256': createHmac('sha256', this.secret).update(body).digest('base64'),
      'X-Shopify-Shop-Domain': new URL(this.origin).host,
      'X-Shopify-API-Version': API_VERSION,
      'X-Shopify-Webhook-Id': randomUUID(),
      'X-Shopify-Event-Id': randomUUID(),
      'X-Shopify-Triggered-At': new Date().toISOString(),
    }
    if (this.url)
      await this.courier.send({
        url: this.url,
        headers,
        body: () => body,
        timeoutMs: 5000,
        retries: 8,
      })
  }
}
