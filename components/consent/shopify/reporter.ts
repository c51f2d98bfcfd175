import type { Consent, ShopEvent } from '#vetrina/shared/analytics'
import type { ShopifyAnalyticsSetup } from '#vetrina/shared/shopify-analytics'
import { countableVisitor, loadCustomerPrivacy, recordConsent } from './customer-privacy'
import { toShopifyEvents } from './payloads'
import type { Occasion, ShopifyEvent } from './payloads'

export type Reporter = (event: ShopEvent, occasion: Occasion) => Promise<void>

/** Read afresh after every wait, since the visitor may withdraw in any tab at any time. */
export type ReadConsent = () => Consent | undefined

async function fetchSetup(url: string): Promise<ShopifyAnalyticsSetup> {
  const response = await fetch(url)
  if (!response.ok) throw new Error(`Its set-up answered ${response.status}.`)
  return response.json()
}

function navigationType(): string | undefined {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  return entry?.type
}

async function send(url: string, events: ShopifyEvent[]): Promise<void> {
  const response = await fetch(url, {
    method: 'POST',
    // Plain text needs no preflight, and `keepalive` outlasts a click on Checkout.
    headers: { 'content-type': 'text/plain' },
    keepalive: true,
    body: JSON.stringify({ events, metadata: { event_sent_at_ms: Date.now() } }),
  })
  if (!response.ok) throw new Error(`Its collector answered ${response.status}.`)

  const text = await response.text()
  const results: { status: number; message?: string }[] = text ? JSON.parse(text).result : []
  const refused = results.find(({ status }) => status !== 200)
  if (refused) throw new Error(`Its collector refused an event: ${refused.message}`)
}

/** Loads Shopify's script and records the consent. Undefined if that is withdrawn meanwhile. */
export async function startReporter(
  setupUrl: string,
  readConsent: ReadConsent,
): Promise<Reporter | undefined> {
  const shop = await fetchSetup(setupUrl)
  if (!readConsent()?.analytics) return undefined
  const privacy = await loadCustomerPrivacy(shop)
  const consent = readConsent()
  if (!consent?.analytics) return undefined
  await recordConsent(privacy, shop, consent)

  return async (event, occasion) => {
    const current = readConsent()
    const known = current?.analytics ? countableVisitor(privacy) : undefined
    if (!current || !known) return

    const visitor = {
      ...known,
      allowsMarketing: known.allowsMarketing && current.marketing,
      allowsSaleOfData: known.allowsSaleOfData && current.marketing,
    }
    const { userAgent } = navigator
    const context = { shop, occasion, visitor, userAgent, navigationType: navigationType() }
    const events = toShopifyEvents(event, context)
    if (events.length > 0) await send(shop.eventsUrl, events)
  }
}
