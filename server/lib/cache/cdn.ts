import { createHash } from 'node:crypto'
import { serverlessHost } from '../hosting'
import { requiredSetting, settings } from '../settings'
import type { Purge } from './tagged-store'

const EVERYTHING = 'all'
/** Two purges and the wait between them must fit in the five seconds that Shopify gives a webhook. */
const TIMEOUT_MS = 1400

/** Netlify purges a tag at most twice in five seconds. */
export class PurgeThrottled extends Error {}

/** What differs between the CDNs of serverless hosts. */
interface Cdn {
  addressHeader: string
  maxTags: number
  tagsPerPurge: number
  headers: (tags: string, seconds: number) => Record<string, string>
  purgeRequest: (tags: string[]) => { url: string; token: string; body: object }
}

const CDNS: Record<'netlify' | 'vercel', Cdn> = {
  netlify: {
    addressHeader: 'x-nf-client-connection-ip',
    maxTags: 500,
    tagsPerPurge: 100,
    headers: (tags, seconds) => ({
      'netlify-cache-tag': tags,
      'netlify-cdn-cache-control': `public, durable, max-age=${seconds}`,
      'netlify-vary': 'query',
    }),
    purgeRequest: (tags) => ({
      url: `${settings().NUXT_CDN_API_URL ?? 'https://api.netlify.com'}/api/v1/purge`,
      token: process.env.NETLIFY_PURGE_API_TOKEN ?? requiredSetting('NUXT_CDN_TOKEN'),
      body: { site_id: process.env.SITE_ID ?? requiredSetting('NUXT_CDN_SITE'), cache_tags: tags },
    }),
  },
  vercel: {
    addressHeader: 'x-real-ip',
    maxTags: 128,
    tagsPerPurge: 16,
    headers: (tags, seconds) => ({
      'vercel-cache-tag': tags,
      'vercel-cdn-cache-control': `public, max-age=${seconds}`,
    }),
    purgeRequest(tags) {
      const { NUXT_CDN_API_URL: origin = 'https://api.vercel.com', NUXT_CDN_TEAM: teamId } =
        settings()
      const query = new URLSearchParams({
        projectIdOrName: process.env.VERCEL_PROJECT_ID ?? requiredSetting('NUXT_CDN_SITE'),
        ...(teamId && { teamId }),
      })
      // Invalidating would serve the old page once more, a removed one included.
      return {
        url: `${origin}/v1/edge-cache/dangerously-delete-by-tags?${query}`,
        token: requiredSetting('NUXT_CDN_TOKEN'),
        body: { tags },
      }
    },
  },
}

export function cdn(): Cdn | undefined {
  const name = serverlessHost()
  return name && CDNS[name]
}

/** Ours are mixed in case and full of punctuation, commas included. A CDN's may be neither. */
const digest = (tag: string): string => createHash('sha1').update(tag).digest('hex')
const exactTag = (tag: string): string => digest(tag).slice(0, 10)
/** A response with too many tags carries their buckets instead: it is purged too often, but never too seldom. */
const bucketTag = (tag: string): string => `b${Number.parseInt(digest(tag).slice(0, 4), 16) % 100}`

export function cdnHeaders(tags: string[], seconds: number): Record<string, string> {
  const { maxTags, headers } = cdn()!
  return headers(
    [EVERYTHING, ...new Set(tags.map(tags.length < maxTags ? exactTag : bucketTag))].join(','),
    seconds,
  )
}

export async function purgeCdn(purge: Purge): Promise<void> {
  const { tagsPerPurge, purgeRequest } = cdn()!
  const named =
    purge === 'all' ? [] : [...new Set(purge.flatMap((tag) => [exactTag(tag), bucketTag(tag)]))]
  // Both purge APIs limit their rate, so a long list costs one call, not dozens.
  const tags = purge === 'all' || named.length > 4 * tagsPerPurge ? [EVERYTHING] : named
  while (tags.length) {
    const { url, token, body } = purgeRequest(tags.splice(0, tagsPerPurge))
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'authorization': `Bearer ${token}`, 'content-type': 'application/json' },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    })
    await response.body?.cancel()
    if (!response.ok)
      throw new (response.status === 429 ? PurgeThrottled : Error)(
        `The CDN answered a purge with ${response.status}.`,
      )
  }
}
