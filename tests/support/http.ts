import { createHmac, randomUUID } from 'node:crypto'
import { afterAll, beforeAll } from 'vitest'
import { Visitor } from '../../kit/testing'
import { startShop, UNPACED } from './shop'
import type { Shop, ShopOptions } from './shop'

export { Visitor }

/** A shop for the tests of one file or suite. Its properties exist once they run. */
export function useShop(options: ShopOptions = {}) {
  const shop = {} as Shop
  const env = { ...UNPACED, ...options.env }
  beforeAll(async () => void Object.assign(shop, await startShop({ ...options, env })))
  afterAll(() => shop.stop?.())
  return shop
}

export const get = (site: { url: string }, path: string, init?: RequestInit) =>
  new Visitor(site).get(path, init)

export async function viewOf(site: { url: string }, path: string, market = 'us') {
  return (await get(site, `/api/views${path}${path.includes('?') ? '&' : '?'}_market=${market}`))
    .json.view
}

export async function variantOf(site: { url: string }, productPath: string) {
  return (await viewOf(site, `/products/${productPath}`)).choice.variant.id as string
}

export const attributesIn = (html: string, pattern: RegExp) =>
  [...html.matchAll(pattern)].map((match) => match[1].replaceAll('&amp;', '&'))
export const linksIn = (html: string) => attributesIn(html, /<a [^>]*?href="([^"]*)"/g)
export const jsonLdIn = (html: string) =>
  [...html.matchAll(/<script type="application\/ld\+json"[^>]*>(.*?)<\/script>/gs)].map((match) =>
    JSON.parse(match[1]),
  )

export function alternatesIn(html: string) {
  return Object.fromEntries(
    [...html.matchAll(/<link rel="alternate" hreflang="([^"]+)" href="([^"]+)"/g)].map((match) => [
      match[1],
      match[2],
    ]),
  )
}

export function sendShopifyWebhook(
  shop: Pick<Shop, 'url' | 'settings'>,
  topic: string,
  payload: object | string,
  headers = {},
) {
  const body = typeof payload === 'string' ? payload : JSON.stringify(payload)
  return fetch(`${shop.url}/api/webhooks/shopify`, {
    method: 'POST',
    body,
    headers: {
      'content-type': 'application/json',
      'x-shopify-topic': topic,
      'x-shopify-hmac-sha256': createHmac('sha256', shop.settings.NUXT_SHOPIFY_WEBHOOK_SECRET)
        .update(body)
        .digest('base64'),
      'x-shopify-shop-domain': new URL(shop.settings.NUXT_SHOPIFY_DOMAIN).host,
      'x-shopify-api-version': '2026-10',
      'x-shopify-webhook-id': randomUUID(),
      ...headers,
    },
  }).then(({ status }) => status)
}

export function productPayload(id: number, title: string, updatedAt: string, more = {}) {
  return {
    id,
    admin_graphql_api_id: `gid://shopify/Product/${id}`,
    title,
    handle: `product-${id}`,
    status: 'active',
    tags: '',
    updated_at: updatedAt,
    variants: [{ price: '10.00', inventory_quantity: 5 }],
    ...more,
  }
}

export const waitingJobs = async (site: { url: string }) =>
  (await get(site, '/api/health')).json.queue?.waiting

/** The number of a new product that Shopify shows, and that no webhook has told of yet. */
export async function unannouncedProduct(shop: Pick<Shop, 'control'>, handle: string) {
  const { id } = await shop.control('POST', 'products', { handle, title: handle, webhook: false })
  return Number(id.split('/').pop())
}
