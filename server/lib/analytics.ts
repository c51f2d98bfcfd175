import { getCookie, getRequestHeader } from 'h3'
import type { H3Event } from 'h3'
import { analytics } from '#vetrina-config'
import { CONSENT_COOKIE, effectiveConsent } from '#vetrina/shared/analytics'
import type { AnalyticsConfig, Consent } from '#vetrina/shared/analytics'
import { settings } from './settings'

/** Whether the adapter for Shopify's analytics is on. */
export function reportsToShopify(): boolean {
  return settings().NUXT_ANALYTICS_SHOPIFY ?? analytics.shopify
}

/** Null when nothing tracks, so that nobody is asked for consent. */
export function analyticsConfig(): AnalyticsConfig | null {
  const config = {
    ...analytics,
    tagManagerId: settings().NUXT_TAG_MANAGER_ID ?? analytics.tagManagerId,
    shopify: reportsToShopify(),
  }
  const { tagManagerId, dataLayer, shopify, ownAdapter, scripts } = config
  const tracks = tagManagerId || dataLayer || shopify || ownAdapter || scripts.length > 0
  return tracks ? config : null
}

/** Undefined while the visitor has neither chosen nor sent Global Privacy Control. */
export function consentOf(event: H3Event): Consent | undefined {
  const hasOptedOut = getRequestHeader(event, 'sec-gpc') === '1'
  return effectiveConsent(getCookie(event, CONSENT_COOKIE), hasOptedOut)
}

/** The token that browsers may see. It throws rather than give away a private one. */
export function publicStorefrontToken(): string {
  const { NUXT_SHOPIFY_STOREFRONT_TOKEN: token, NUXT_SHOPIFY_PRIVATE_TOKEN } = settings()
  const isPrivate = token === NUXT_SHOPIFY_PRIVATE_TOKEN || token?.startsWith('shpat_')
  if (token && !isPrivate) return token
  throw new Error(
    'Shopify’s analytics needs the Headless channel’s public token in NUXT_SHOPIFY_STOREFRONT_TOKEN.',
  )
}
