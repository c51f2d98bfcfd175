import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { PAYLOAD_VERSION, toShopifyEvents } from '../../components/consent/shopify/payloads'
import type { ShopEvent } from '../../shared/analytics'
import { temporaryFolder } from '../support/process'
import { npm } from '../support/sites'

/*
 * Shopify's package is unpacked into a temporary folder, and not installed. As a dependency it
 * would bring React and three.js, which its analytics does not use.
 */

const UUID = /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/gi

const shop = { shopId: 'gid://shopify/Shop/77', currency: 'EUR', language: 'DE' }
const PRODUCT = 'gid://shopify/Product/12'
const VARIANT = 'gid://shopify/ProductVariant/34'
const COLLECTION = 'gid://shopify/Collection/56'
const CART = 'gid://shopify/Cart/hWN1-abc'

const price = { amount: '24.50', currencyCode: 'EUR' }
const ourItem = {
  productId: PRODUCT,
  variantId: VARIANT,
  title: 'Mug "Ü"',
  variantTitle: 'Moss / Large',
  vendor: 'Orrowen',
  price,
}
const theirItem = {
  productGid: PRODUCT,
  variantGid: VARIANT,
  name: 'Mug "Ü"',
  variantName: 'Moss / Large',
  brand: 'Orrowen',
  price: '24.50',
  quantity: 1,
}
const page = { name: 'page_viewed', path: '/de/mug', title: 'Mug' } as const

/** Our event, then the name and the data that Hydrogen gives its package for the same. */
const CASES: [ShopEvent, string, object][] = [
  [page, 'PAGE_VIEW_2', {}],
  [
    { ...page, pageType: 'product', resourceId: PRODUCT },
    'PAGE_VIEW_2',
    { pageType: 'product', resourceId: PRODUCT },
  ],
  [
    { name: 'product_viewed', items: [{ ...ourItem, sku: null }] },
    'PRODUCT_VIEW',
    { products: [theirItem] },
  ],
  [
    {
      name: 'collection_viewed',
      title: 'Mugs',
      items: [],
      collection: { id: COLLECTION, handle: 'mugs' },
    },
    'COLLECTION_VIEW',
    { collectionId: COLLECTION, collectionHandle: 'mugs' },
  ],
  [
    { name: 'search_submitted', terms: 'grün & blau' },
    'SEARCH_VIEW',
    { searchString: 'grün & blau' },
  ],
  [
    { name: 'product_added', items: [{ ...ourItem, sku: 'M-1', quantity: 3 }] },
    'ADD_TO_CART',
    { cartId: CART, products: [{ ...theirItem, sku: 'M-1', quantity: 3 }] },
  ],
]

let sendShopifyAnalytics: (event: { eventName: string; payload: object }) => Promise<void>

beforeAll(async () => {
  const folder = temporaryFolder()
  const [packed] = JSON.parse(
    await npm(folder, 'pack', '--json', `@shopify/hydrogen-react@${PAYLOAD_VERSION}`),
  )
  execFileSync('tar', ['xzf', packed.filename], { cwd: folder })
  const analytics = await import(join(folder, 'package/dist/browser-prod/analytics.mjs'))
  sendShopifyAnalytics = analytics.sendShopifyAnalytics
  vi.useFakeTimers({ toFake: ['Date'] })
})
afterAll(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

/** What the package would post. Nothing is sent. */
async function theirEvents(eventName: string, payload: object): Promise<unknown> {
  const post = vi.fn(async (_url: string, _init: { body: string }) => new Response(''))
  vi.stubGlobal('fetch', post)
  await sendShopifyAnalytics({ eventName, payload })
  return JSON.parse(post.mock.calls[0]![1].body).events
}

/** As it travels, with the random ids made equal. */
function onTheWire(events: unknown): unknown {
  return JSON.parse(JSON.stringify(events).replace(UUID, 'UUID'))
}

describe.each([
  { host: 'shop.example.com', referrer: 'https://example.org/', isMarketed: true },
  { host: 'localhost:3000', referrer: '', isMarketed: false },
])('on $host, with marketing $isMarketed', ({ host, referrer, isMarketed }) => {
  const url = `https://${host}/de/mug?Glaze=Moss`
  const tokens = { uniqueToken: 'unique', visitToken: 'visit' }
  const browser = { userAgent: 'A browser', navigationType: 'reload' }

  it.each(CASES)('case %# is what Shopify’s package sends', async (event, eventName, data) => {
    const ours = toShopifyEvents(event, {
      ...browser,
      shop,
      occasion: { url, referrer, cartCookie: encodeURIComponent(CART) },
      visitor: { ...tokens, allowsMarketing: isMarketed, allowsSaleOfData: isMarketed },
    })
    const theirs = await theirEvents(eventName, {
      ...browser,
      ...tokens,
      shopifySalesChannel: 'headless',
      shopId: shop.shopId,
      currency: shop.currency,
      acceptedLanguage: shop.language,
      url,
      path: '/de/mug',
      search: '?Glaze=Moss',
      referrer,
      title: 'Mug',
      navigationApi: 'PerformanceNavigationTiming',
      hasUserConsent: true,
      analyticsAllowed: true,
      marketingAllowed: isMarketed,
      saleOfDataAllowed: isMarketed,
      ccpaEnforced: !isMarketed,
      gdprEnforced: !isMarketed,
      ...data,
    })
    expect(onTheWire(ours)).toEqual(onTheWire(theirs))
  })
})
