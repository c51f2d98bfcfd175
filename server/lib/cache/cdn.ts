import { createHash } from 'node:crypto'
import { serverlessHost } from '../hosting'
import type { ServerlessHost } from '../hosting'
import { requiredSetting, settings } from '../settings'
import { netlifyVariation } from './netlify-vary'
import type { Purge } from './tagged-store'

const EVERYTHING = 'all'
/** Both purge APIs limit their rate, so a list that needs more calls drops everything in one. */
const MOST_CALLS_PER_PURGE = 32
/** Two purges and the wait between them must fit in the five seconds that Shopify allows. */
const TIMEOUT_MS = 1400

/** Netlify purges a tag at most twice in five seconds. */
export class PurgeThrottled extends Error {}

/** A response that the CDN is to keep. */
export interface CdnEntry {
  /** Without campaign parameters. */
  url: string
  status: number
  tags: string[]
  seconds: number
  /** The only parameters of the query that it depends on, if that is known. */
  readParams?: readonly string[]
}

/** What differs between the CDNs of serverless hosts. */
interface Cdn {
  maxTags: number
  /** With only one, every purge shares it, and it must be paced like any shared tag. */
  buckets: number
  tagsPerPurge: number
  headers: (tags: string, entry: CdnEntry) => Record<string, string>
  purgeRequest: (tags: string[]) => { url: string; token: string; body: object }
}

const CDNS: Record<ServerlessHost, Cdn> = {
  netlify: {
    maxTags: 500,
    buckets: 1,
    tagsPerPurge: 100,
    headers(tags, { url, status, seconds, readParams }) {
      const { vary, mayCache } = netlifyVariation(url, status, readParams)
      const lifetime = `public, durable, max-age=${seconds}`
      return {
        'netlify-cache-tag': tags,
        'netlify-cdn-cache-control': mayCache ? lifetime : 'no-store',
        'netlify-vary': vary,
      }
    },
    purgeRequest: (tags) => ({
      url: `${settings().NUXT_CDN_API_URL ?? 'https://api.netlify.com'}/api/v1/purge`,
      token: process.env.NETLIFY_PURGE_API_TOKEN ?? requiredSetting('NUXT_CDN_TOKEN'),
      body: { site_id: process.env.SITE_ID ?? requiredSetting('NUXT_CDN_SITE'), cache_tags: tags },
    }),
  },
  vercel: {
    maxTags: 128,
    buckets: 100,
    tagsPerPurge: 16,
    headers: (tags, { seconds }) => ({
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
  return `b${Number.parseInt(digest(tag).slice(0, 4), 16) % currentCdn().buckets}`
}

export function cdnHeaders(entry: CdnEntry): Record<string, string> {
  const { maxTags, headers } = currentCdn()
  const toCdnTag = entry.tags.length < maxTags ? exactTag : bucketTag
  const cdnTags = [EVERYTHING, ...new Set(entry.tags.map(toCdnTag))]
  return headers(cdnTags.join(','), entry)
}

function withBuckets(tags: readonly string[]): string[] {
  return [...new Set(tags.flatMap((tag) => [exactTag(tag), bucketTag(tag)]))]
}

/** The CDN's tags that only this purge needs. */
export function ownCdnTags(purge: Purge): string[] {
  if (purge === 'all') return [EVERYTHING]
  const { buckets, tagsPerPurge } = currentCdn()
  const tags = buckets > 1 ? withBuckets(purge) : [...new Set(purge.map(exactTag))]
  return tags.length > MOST_CALLS_PER_PURGE * tagsPerPurge ? [EVERYTHING] : tags
}

/** The CDN's tags that many purges have in common: the soft ones, and a sole bucket. */
export function sharedCdnTags(purge: Purge, soft: readonly string[]): string[] {
  if (purge === 'all') return []
  const soleBucket = currentCdn().buckets === 1 ? purge.map(bucketTag) : []
  return [...new Set([...withBuckets(soft), ...soleBucket])]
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

/** It takes the CDN's own tags, not ours. */
export async function purgeCdn(cdnTags: string[]): Promise<void> {
  const { tagsPerPurge } = currentCdn()
  const calls: Promise<void>[] = []
  for (let start = 0; start < cdnTags.length; start += tagsPerPurge) {
    calls.push(sendPurge(cdnTags.slice(start, start + tagsPerPurge)))
  }
  await Promise.all(calls)
}
