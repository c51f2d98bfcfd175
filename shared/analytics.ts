import type { Config } from '../config/schema'
import type { Money } from './money'

export const CONSENT_COOKIE = 'consent'
const VERSION = '1'

export type AnalyticsConfig = Config['analytics']

export interface Consent {
  analytics: boolean
  marketing: boolean
}

export function packConsent({ analytics, marketing }: Consent): string {
  return [VERSION, Number(analytics), Number(marketing)].join('.')
}

/** @public */
export function unpackConsent(value: string | undefined): Consent | undefined {
  const [version, analytics, marketing] = value?.split('.') ?? []
  if (version !== VERSION) return undefined
  return { analytics: analytics === '1', marketing: marketing === '1' }
}

/**
 * The consent that holds, or undefined while the visitor has not chosen. Global Privacy Control
 * (`hasOptedOut`) counts as a refusal, and keeps marketing off whatever they choose later.
 */
export function effectiveConsent(
  cookie: string | undefined,
  hasOptedOut: boolean,
): Consent | undefined {
  const chosen = unpackConsent(cookie)
  if (!hasOptedOut) return chosen
  return { analytics: chosen?.analytics ?? false, marketing: false }
}

export interface EventItem {
  productId: string | null
  variantId?: string
  title: string
  price: Money
  quantity?: number
  vendor?: string
  /** The chosen values of its options, such as `Moss / Large`. */
  variantTitle?: string
  sku?: string | null
}

/** By Shopify's names. */
export type PageType = 'index' | 'product' | 'collection' | 'search' | 'cart' | 'page'

export type ShopEvent =
  | {
      name: 'page_viewed'
      path: string
      title: string
      pageType?: PageType
      /** The GID of the product or collection that the page shows. */
      resourceId?: string
    }
  | { name: 'product_viewed' | 'product_added' | 'product_removed'; items: EventItem[] }
  | {
      name: 'collection_viewed'
      title: string
      items: EventItem[]
      /** Absent for the whole catalog. */
      collection?: { id: string; handle: string }
    }
  /** "Load more" has added these products to a collection's page. */
  | { name: 'collection_extended'; title: string; items: EventItem[] }
  | { name: 'search_submitted'; terms: string }
  | { name: 'experiment_viewed'; experiment: string; arm: 'A' | 'B' }
  | { name: 'checkout_started'; items: EventItem[]; total: Money }
