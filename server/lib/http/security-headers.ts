import { createHash } from 'node:crypto'
import { contentSecurityPolicy } from '#vetrina-config'
import { analyticsConfig } from '../analytics'
import { isStaging, settings } from '../settings'

const PLUGINS_CDN = 'https://plugins-cdn.datocms.com'
const GOOGLE = [
  'https://*.googletagmanager.com',
  'https://*.google-analytics.com',
  'https://*.analytics.google.com',
]
const MUX = ['https://*.mux.com', 'https://*.litix.io']

const originOf = (url: string | undefined): string[] => (url ? [new URL(url).origin] : [])

/** Who may frame the site: DatoCMS's editor, and Web Previews inside it. */
function frameAncestors(): string[] {
  return [...originOf(settings().NUXT_DATOCMS_BASE_EDITING_URL), PLUGINS_CDN]
}

/** For every response. */
export function commonHeaders(): Record<string, string> {
  return {
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'strict-origin-when-cross-origin',
    'permissions-policy': 'camera=(), microphone=(), geolocation=()',
    ...(settings().NUXT_PUBLIC_SITE_URL.startsWith('https:') && {
      'strict-transport-security': 'max-age=31536000',
    }),
    ...(isStaging(settings()) && { 'x-robots-tag': 'noindex' }),
  }
}

/** A nonce cannot be cached, so the inline scripts are named by their hashes. */
export function securityPolicy(
  inlineScripts: string[],
  extra: Record<string, string[]> = {},
): string {
  const { NUXT_SHOPIFY_DOMAIN, NUXT_DATOCMS_CDA_URL, NUXT_DATOCMS_LISTEN_URL } = settings()
  // The sandbox serves pictures over plain http.
  const media = [
    "'self'",
    'https:',
    'data:',
    'blob:',
    ...[NUXT_SHOPIFY_DOMAIN, NUXT_DATOCMS_CDA_URL]
      .flatMap(originOf)
      .filter((origin) => origin.startsWith('http:')),
  ]
  const { tagManagerId, scripts = [] } = analyticsConfig() ?? {}
  const trackers = [...(tagManagerId ? GOOGLE : []), ...scripts.flatMap(({ src }) => originOf(src))]
  const directives: Record<string, string[]> = {
    'default-src': ["'self'"],
    'script-src': [
      "'self'",
      ...inlineScripts.map(
        (script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
      ),
      ...trackers,
    ],
    'style-src': ["'self'", "'unsafe-inline'"],
    'img-src': media,
    'media-src': media,
    'connect-src': ["'self'", ...originOf(NUXT_DATOCMS_LISTEN_URL), ...MUX, ...trackers],
    'frame-src': [
      'https://www.youtube-nocookie.com',
      'https://www.youtube.com',
      'https://player.vimeo.com',
    ],
    'worker-src': ["'self'", 'blob:'],
    'object-src': ["'none'"],
    'base-uri': ["'none'"],
    'frame-ancestors': frameAncestors(),
  }
  for (const [name, sources] of [
    ...Object.entries(contentSecurityPolicy),
    ...Object.entries(extra),
  ])
    directives[name] = [
      ...(directives[name] ?? (name.endsWith('-src') ? ["'self'"] : [])),
      ...sources,
    ]
  return Object.entries(directives)
    .map(([name, sources]) => [name, ...new Set(sources)].join(' '))
    .join('; ')
}
