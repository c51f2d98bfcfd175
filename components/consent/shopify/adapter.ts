import type { ShopEvent } from '#vetrina/shared/analytics'
import type { ReadConsent, Reporter } from './reporter'

/* This file loads with the banner. The rest of the folder loads only after consent. */

const PROXY_PATH = '/api/unstable/graphql.json'
const REFUSAL = `{
  consentManagement {
    cookies(
      visitorConsent: { analytics: false, marketing: false, preferences: false, saleOfData: false }
    ) {
      trackingConsentCookie
    }
  }
}`

/** An ad blocker is the usual cause, so this is no error, and the shop works on. */
function warn(error: unknown): undefined {
  console.warn('Shopify’s analytics missed an event.', error)
}

export interface AdapterOptions {
  /** `/api/shop/analytics`, for this market. */
  setupUrl: string
  readConsent: ReadConsent
  readCartCookie: () => string | undefined
}

/** A listener for `analytics:event`. The first event starts it, and events wait for that. */
export function shopifyAdapter(options: AdapterOptions): (event: ShopEvent) => void {
  let starting: Promise<Reporter | undefined> | undefined

  async function start(): Promise<Reporter | undefined> {
    const { startReporter } = await import('./reporter')
    return startReporter(options.setupUrl, options.readConsent)
  }

  return (event) => {
    const cartCookie = options.readCartCookie()
    const occasion = { url: location.href, referrer: document.referrer, cartCookie }
    starting ??= start().catch(warn)
    starting.then((report) => report?.(event, occasion)).catch(warn)
  }
}

/**
 * Tells Shopify of a withdrawal, and has the proxy erase its tracking cookies. It goes around
 * Shopify's script, which may not have loaded, and whose call would not outlast the reload.
 */
export function withdrawFromShopify(): void {
  fetch(PROXY_PATH, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'shopify-storefront-consent-management': '1' },
    keepalive: true,
    body: JSON.stringify({ query: REFUSAL }),
  }).catch(warn)
}
