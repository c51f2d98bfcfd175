import { createHash } from 'node:crypto'
import { serverlessHost } from '../hosting'
import type { ServerlessHost } from '../hosting'
import { requiredSetting, settings } from '../settings'
import type { Purge } from './tagged-store'

const EVERYTHING = 'all'
const BUCKETS = 100
const MOST_CALLS_PER_PURGE = 4
/** Two purges and the wait between them must fit in the five seconds that Shopify allows. */
const TIMEOUT_MS = 1400

/** Netlify purges a tag at most twice in five seconds. */
export class PurgeThrottled extends Error {}

/** What differs between the CDNs of serverless hosts. */
interface Cdn {
  maxTags: number
  tagsPerPurge: number
  headers: (tags: string, seconds: number) => Record<string, string>
  purgeRequest: (tags: string[]) => { url: string; token: string; body: object }
}

const CDNS: Record<ServerlessHost, Cdn> = {
  netlify: {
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
      })
      if (teamId) query.set('teamId', teamId)
      // Invalidating would serve the old page once more, a removed one included.
      return {
        url: `${origin}/v1/edge-cache/dangerously-delete-by-tags?${query}`,
        token: requiredSetting('NUXT_CDN_TOKEN'),
        body: { tags },
      }
    },
  },
}

function currentCdn(): Cdn {
  const host = serverlessHost()
  if (!host) throw new Error('Only a serverless host has a CDN to tag and purge.')
  return CDNS[host]
}

function digest(tag: string): string {
  return createHash('sha1').update(tag).digest('hex')
}

/** Our tags are mixed in case and full of punctuation, commas included. A CDN's may be neither. */
function exactTag(tag: string): string {
  return digest(tag).slice(0, 10)
}

/**
 * A response with too many tags carries the buckets that they hash into. It is then purged too
 * often, but never too seldom.
 */
function bucketTag(tag: string): string {
  return `b${Number.parseInt(digest(tag).slice(0, 4), 16) % BUCKETS}`
}

export function cdnHeaders(tags: string[], seconds: number): Record<string, string> {
  const { maxTags, headers } = currentCdn()
  const toCdnTag = tags.length < maxTags ? exactTag : bucketTag
  const cdnTags = [EVERYTHING, ...new Set(tags.map(toCdnTag))]
  return headers(cdnTags.join(','), seconds)
}

function tagsToPurge(purge: Purge, tagsPerPurge: number): string[] {
  if (purge === 'all') return [EVERYTHING]
  const tags = new Set(purge.flatMap((tag) => [exactTag(tag), bucketTag(tag)]))
  // Both purge APIs limit their rate, so a long list costs one call, not dozens.
  return tags.size > MOST_CALLS_PER_PURGE * tagsPerPurge ? [EVERYTHING] : [...tags]
}

async function sendPurge(tags: string[]): Promise<void> {
  const { url, token, body } = currentCdn().purgeRequest(tags)
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'authorization': `Bearer ${token}`, 'content-type': 'application/json' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
  await response.body?.cancel()
  if (response.ok) return

  const reason = `The CDN answered a purge with ${response.status}.`
  throw response.status === 429 ? new PurgeThrottled(reason) : new Error(reason)
}

export async function purgeCdn(purge: Purge): Promise<void> {
  const { tagsPerPurge } = currentCdn()
  const tags = tagsToPurge(purge, tagsPerPurge)
  for (let start = 0; start < tags.length; start += tagsPerPurge) {
    await sendPurge(tags.slice(start, start + tagsPerPurge))
  }
}
