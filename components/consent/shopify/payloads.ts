import type { EventItem, ShopEvent } from '#vetrina/shared/analytics'
import type { ShopifyAnalyticsSetup } from '#vetrina/shared/shopify-analytics'

/*
 * Our events in the form that Shopify's collector takes. Shopify does not publish it, so
 * tests/package/shopify-payloads.test.ts compares it with what Shopify's own package sends.
 */

const PAGE_VIEW_SCHEMA = 'trekkie_storefront_page_view/1.4'
const TRACKING_SCHEMA = 'custom_storefront_customer_tracking/1.2'
const HEADLESS_APP_ID = '12875497473'
/** Only a storefront of the Hydrogen channel has an id. */
const NO_STOREFRONT_ID = '0'
/** The release of Shopify's package whose payloads these match. */
export const PAYLOAD_VERSION = '2026.4.4'

/** Where the visitor was when an event happened. */
export interface Occasion {
  url: string
  referrer: string
  /** The value of the `cart` cookie. */
  cartCookie?: string
}

/** What Shopify's privacy script knows of the visitor. */
export interface Visitor {
  uniqueToken: string
  visitToken: string
  allowsMarketing: boolean
  allowsSaleOfData: boolean
}

export interface EventContext {
  shop: Pick<ShopifyAnalyticsSetup, 'shopId' | 'currency' | 'language'>
  occasion: Occasion
  visitor: Visitor
  userAgent: string
  /** How the document was opened, such as `reload`. */
  navigationType?: string
}

export interface ShopifyEvent {
  schema_id: string
  payload: object
  metadata: { event_created_at_ms: number }
}

function numberIn(gid: string | null | undefined): number | undefined {
  return Number(gid?.split('/').pop()) || undefined
}

/** A link to a cart at Shopify holds the cart's secret as `key`. */
function withoutKey(address: string): string {
  if (!/[?&]key=/.test(address)) return address
  const url = new URL(address)
  url.searchParams.delete('key')
  return url.href
}

/** The last part of the cart's id. A theme's cookie may have the key after it. */
function cartToken(cookie = ''): string | undefined {
  const [id = ''] = cookie.split(/\?|%3F/i)
  const encoded = id.split(/\/|%2F/i).pop()
  return encoded ? decodeURIComponent(encoded) : undefined
}

function wrap(schema: string, payload: object): ShopifyEvent {
  return { schema_id: schema, payload, metadata: { event_created_at_ms: Date.now() } }
}

/** Shopify takes each product as a string of JSON. */
function productJson(item: EventItem): string {
  return JSON.stringify({
    product_gid: item.productId,
    name: item.title,
    variant: item.variantTitle ?? '',
    brand: item.vendor ?? '',
    price: Number(item.price.amount),
    quantity: item.quantity ?? 1,
    variant_gid: item.variantId,
    sku: item.sku || undefined,
    product_id: numberIn(item.productId),
    variant_id: numberIn(item.variantId),
  })
}

function trackingEvent(name: string, context: EventContext, fields: object): ShopifyEvent {
  const { shop, occasion, visitor, navigationType } = context
  return wrap(TRACKING_SCHEMA, {
    event_name: name,
    event_id: crypto.randomUUID(),
    event_time: Date.now(),
    event_source_url: withoutKey(occasion.url),
    referrer: withoutKey(occasion.referrer),
    user_agent: context.userAgent,
    navigation_type: navigationType ?? 'unknown',
    navigation_api: navigationType ? 'PerformanceNavigationTiming' : 'unknown',
    source: 'headless',
    asset_version_id: PAYLOAD_VERSION,
    hydrogenSubchannelId: NO_STOREFRONT_ID,
    shop_id: numberIn(shop.shopId),
    currency: shop.currency,
    unique_token: visitor.uniqueToken,
    deprecated_visit_token: visitor.visitToken,
    // No event is made without consent to analytics.
    is_persistent_cookie: true,
    analytics_allowed: true,
    marketing_allowed: visitor.allowsMarketing,
    sale_of_data_allowed: visitor.allowsSaleOfData,
    ccpa_enforced: !visitor.allowsSaleOfData,
    gdpr_enforced: !visitor.allowsMarketing,
    gdpr_enforced_as_string: String(!visitor.allowsMarketing),
    ...fields,
  })
}

function viewEvent(name: string, context: EventContext, fields: object = {}): ShopifyEvent {
  return trackingEvent(name, context, {
    canonical_url: withoutKey(context.occasion.url),
    ...fields,
  })
}

type PageViewed = Extract<ShopEvent, { name: 'page_viewed' }>

function pageView(event: PageViewed, { shop, occasion, visitor }: EventContext): ShopifyEvent {
  const url = new URL(withoutKey(occasion.url))
  return wrap(PAGE_VIEW_SCHEMA, {
    appClientId: HEADLESS_APP_ID,
    hydrogenSubchannelId: NO_STOREFRONT_ID,
    isMerchantRequest: url.hostname === 'localhost',
    isPersistentCookie: true,
    uniqToken: visitor.uniqueToken,
    visitToken: visitor.visitToken,
    microSessionId: crypto.randomUUID(),
    microSessionCount: 1,
    url: url.href,
    path: url.pathname,
    search: url.search,
    referrer: withoutKey(occasion.referrer),
    title: event.title,
    shopId: numberIn(shop.shopId),
    currency: shop.currency,
    contentLanguage: shop.language,
    pageType: event.pageType,
    resourceType: event.resourceId?.split('/').at(-2)?.toLowerCase(),
    resourceId: numberIn(event.resourceId),
  })
}

/** Empty for an event that Shopify does not take from a storefront. */
export function toShopifyEvents(event: ShopEvent, context: EventContext): ShopifyEvent[] {
  if (event.name === 'page_viewed') {
    return [pageView(event, context), viewEvent('page_rendered', context)]
  }
  if (event.name === 'product_viewed') {
    return [viewEvent('product_page_rendered', context, { products: event.items.map(productJson) })]
  }
  if (event.name === 'collection_viewed' && event.collection) {
    const { id, handle } = event.collection
    const fields = { collection_name: handle, collection_id: numberIn(id) }
    return [viewEvent('collection_page_rendered', context, fields)]
  }
  if (event.name === 'search_submitted') {
    return [viewEvent('search_submitted', context, { search_string: event.terms })]
  }
  if (event.name === 'product_added') {
    const products = event.items.map(productJson)
    const fields = { products, cart_token: cartToken(context.occasion.cartCookie) }
    return [trackingEvent('product_added_to_cart', context, fields)]
  }
  return []
}
