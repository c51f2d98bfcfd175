import { createHash } from 'node:crypto'

/** Sources by directive. */
export type Directives = Record<string, string[]>

export interface PolicyInput {
  /** A nonce cannot be cached, so these are approved by their hashes. */
  inlineScripts: string[]
  /** The origins of analytics and marketing scripts. */
  trackers: string[]
  /** The services' origins. The sandbox serves its pictures from them over plain http. */
  serviceOrigins: string[]
  /** Where drafts get their live updates. */
  listenOrigin: string
  /** The DatoCMS project's admin address. */
  editorOrigins: string[]
  /** Each adds to the directives before it. */
  additions: Directives[]
}

const SELF = "'self'"
const NONE = "'none'"
/** Web Previews runs here, and frames the site. */
const PLUGINS_CDN = 'https://plugins-cdn.datocms.com'
const MUX = ['https://*.mux.com', 'https://*.litix.io']
const VIDEO_PLAYERS = [
  'https://www.youtube-nocookie.com',
  'https://www.youtube.com',
  'https://player.vimeo.com',
]

function hashSource(script: string): string {
  return `'sha256-${createHash('sha256').update(script).digest('base64')}'`
}

function ownDirectives(input: PolicyInput): Directives {
  const plainOrigins = input.serviceOrigins.filter((origin) => origin.startsWith('http:'))
  const media = [SELF, 'https:', 'data:', 'blob:', ...plainOrigins]
  return {
    'default-src': [SELF],
    'script-src': [SELF, ...input.inlineScripts.map(hashSource), ...input.trackers],
    'style-src': [SELF, "'unsafe-inline'"],
    'img-src': media,
    'media-src': media,
    'connect-src': [SELF, input.listenOrigin, ...MUX, ...input.trackers],
    'frame-src': VIDEO_PLAYERS,
    'worker-src': [SELF, 'blob:'],
    'object-src': [NONE],
    'base-uri': [NONE],
    'frame-ancestors': [...input.editorOrigins, PLUGINS_CDN],
  }
}

/** The value of a `Content-Security-Policy` header. */
export function buildSecurityPolicy(input: PolicyInput): string {
  const directives = ownDirectives(input)
  for (const [name, sources] of input.additions.flatMap((added) => Object.entries(added))) {
    // A new `-src` directive stops falling back to `default-src`, so it starts with the same.
    const inherited = name.endsWith('-src') ? [SELF] : []
    directives[name] = [...(directives[name] ?? inherited), ...sources]
  }
  return Object.entries(directives)
    .map(([name, sources]) => [name, ...new Set(sources)].join(' '))
    .join('; ')
}

/** The value of a `Permissions-Policy` header. These three are off unless the site names them. */
export function buildPermissionsPolicy(configured: Record<string, string[]>): string {
  const features = { camera: [], microphone: [], geolocation: [], ...configured }
  return Object.entries<string[]>(features)
    .map(([feature, allowed]) => `${feature}=${allowlist(allowed)}`)
    .join(', ')
}

function allowlist(allowed: string[]): string {
  if (allowed.includes('*')) return '*'
  const members = allowed.map((origin) => (origin === 'self' ? origin : `"${origin}"`))
  return `(${members.join(' ')})`
}
