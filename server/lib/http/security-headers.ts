import { contentSecurityPolicy, permissionsPolicy } from '#vetrina-config'
import { analyticsConfig, reportsToShopify } from '../analytics'
import { isStaging, settings } from '../settings'
import { buildPermissionsPolicy, buildSecurityPolicy } from './security-policy'
import type { Directives } from './security-policy'

const GOOGLE = [
  'https://*.googletagmanager.com',
  'https://*.google-analytics.com',
  'https://*.analytics.google.com',
]
const PERMISSIONS_POLICY = buildPermissionsPolicy(permissionsPolicy)

function originsOf(...urls: (string | undefined)[]): string[] {
  return urls.flatMap((url) => (url ? new URL(url).origin : []))
}

function trackerOrigins(): string[] {
  const analytics = analyticsConfig()
  if (!analytics) return []
  const origins = originsOf(...analytics.scripts.map(({ src }) => src))
  return analytics.tagManagerId ? [...GOOGLE, ...origins] : origins
}

/** Anyone's files are on Shopify's CDN, so the one script is approved by its whole address. */
function shopifyAnalyticsSources(): Directives {
  if (!reportsToShopify()) return {}
  const { NUXT_SHOPIFY_PRIVACY_SCRIPT_URL: scriptUrl, NUXT_SHOPIFY_EVENTS_URL: eventsUrl } =
    settings()
  return { 'script-src': [scriptUrl], 'connect-src': originsOf(eventsUrl) }
}

/** For every response. */
export function commonHeaders(): Record<string, string> {
  const headers: Record<string, string> = {
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'strict-origin-when-cross-origin',
    'permissions-policy': PERMISSIONS_POLICY,
  }
  if (settings().NUXT_PUBLIC_SITE_URL.startsWith('https:')) {
    headers['strict-transport-security'] = 'max-age=31536000'
  }
  if (isStaging(settings())) headers['x-robots-tag'] = 'noindex'
  return headers
}

/** The site's `Content-Security-Policy`, for a document with these inline scripts. */
export function securityPolicy(inlineScripts: string[], extra: Directives = {}): string {
  const current = settings()
  return buildSecurityPolicy({
    inlineScripts,
    trackers: trackerOrigins(),
    serviceOrigins: originsOf(current.NUXT_SHOPIFY_DOMAIN, current.NUXT_DATOCMS_CDA_URL),
    listenOrigin: new URL(current.NUXT_DATOCMS_LISTEN_URL).origin,
    editorOrigins: originsOf(
      current.NUXT_DATOCMS_BASE_EDITING_URL,
      current.NUXT_DATOCMS_CUSTOM_ADMIN_URL,
    ),
    additions: [shopifyAnalyticsSources(), contentSecurityPolicy, extra],
  })
}
