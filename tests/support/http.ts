import { createHmac, randomUUID } from 'node:crypto'
import { afterAll, beforeAll } from 'vitest'
import { startShop } from './shop'
import type { Shop, ShopOptions } from './shop'

/** A shop for the tests of one file or suite. Its properties exist once they run. */
export function useShop(options: ShopOptions = {}) {
  const shop = {} as Shop
  beforeAll(async () => void Object.assign(shop, await startShop(options)))
  afterAll(() => shop.stop?.())
  return shop
}

/** A browser without scripts: it keeps cookies, and follows no redirect by itself. */
export class Visitor {
  readonly cookies = new Map<string, string>()

  constructor(private readonly site: { url: string }) {}

  async get(path: string, init: RequestInit = {}) {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ')
    const response = await fetch(new URL(path, this.site.url), {
      redirect: 'manual',
      ...init,
      headers: { ...(cookie && { cookie }), ...init.headers },
    })
    for (const header of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(header)!
      if (value) this.cookies.set(name, value)
      else this.cookies.delete(name)
    }
    const text = await response.text()
    const { status, headers } = response
    return {
      status,
      headers,
      text,
      cache: headers.get('x-cache'),
      location: headers.get('location'),
      json: headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined,
    }
  }

  post(path: string, body: unknown, headers = {}) {
    return this.get(path, {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json', ...headers },
    })
  }

  submit(path: string, fields: Record<string, string>) {
    return this.get(path, { method: 'POST', body: new URLSearchParams(fields) })
  }

  /** One change to the cart, and its answer. */
  async cart(change: object) {
    return (await this.post('/api/cart', change)).json
  }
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
