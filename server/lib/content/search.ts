import { ApiError, buildClient } from '@datocms/cma-client'
import type { ApiTypes } from '@datocms/cma-client'
import { markets } from '#vetrina-config'
import { locateMarket } from '#vetrina/shared/markets'
import type { ContentHit, Highlighted } from '#vetrina/shared/search'
import { callService } from '../services/call'
import { ServiceError } from '../failures'
import { currentScope } from '../scope'
import { settings } from '../settings'
import { publishedPaths } from './published'

const MOST_HITS = 8
/** A finished crawl sends no webhook. */
const LIFETIME_MS = 30_000
const CATALOG_PATH = /^\/(?:products|collections)(?:\/|$)/

/** Site Search wraps each match in `[h]` and `[/h]`. */
function highlighted(marked: string): Highlighted {
  return marked
    .split(/\[\/?h\]/)
    .map((text, index) => ({ text, match: index % 2 === 1 }))
    .filter(({ text }) => text)
}

function asServiceError(error: unknown): ServiceError {
  if (!(error instanceof ApiError)) {
    return new ServiceError('datocms', 'Site Search did not answer', true)
  }
  const { status } = error.response
  const isTransient = status === 429 || status >= 500
  return new ServiceError('datocms', `Site Search answered ${status}`, isTransient)
}

function askSiteSearch(terms: string, apiToken: string): Promise<ApiTypes.SearchResult[]> {
  const { NUXT_DATOCMS_SEARCH_INDEX_ID: indexId, NUXT_DATOCMS_CMA_URL: baseUrl } = settings()
  return callService({
    service: 'datocms',
    api: 'datocms-search',
    name: 'SiteSearch',
    key: `search ${terms}`,
    lifetimeMs: LIFETIME_MS,
    repeatable: true,
    async send(signal) {
      const client = buildClient({
        apiToken,
        baseUrl,
        autoRetry: false,
        fetchFn: (url, init) => fetch(url, { ...init, signal }),
      })
      // Two markets may share a locale, so hits are told apart by their addresses instead.
      const value = await client.searchResults
        .list({
          filter: { query: terms, search_index_id: indexId, fuzzy: true },
          page: { limit: 100 },
        })
        .catch((error: unknown) => {
          throw asServiceError(error)
        })
      return { value, tags: [] }
    },
  })
}

/** Pages and other records of this market, from Site Search. None where it is not set up. */
export async function searchContent(terms: string): Promise<ContentHit[]> {
  const apiToken = settings().NUXT_DATOCMS_SEARCH_TOKEN
  if (!apiToken) return []
  const [results, published] = await Promise.all([askSiteSearch(terms, apiToken), publishedPaths()])
  // The crawler follows every link, and ignores `noindex`.
  const hidden = new Set(
    published.filter(({ noindex, translated }) => noindex || !translated).map(({ path }) => path),
  )

  const hits: ContentHit[] = []
  for (const { url, title, body_excerpt: excerpt, highlight } of results) {
    const { host, pathname, search } = new URL(url)
    const { market, path } = locateMarket(markets, host, pathname)
    if (market.id !== currentScope().market.id) continue
    if (search || hidden.has(path) || CATALOG_PATH.test(path)) continue
    hits.push({
      to: path,
      title: highlighted(highlight.title?.[0] ?? title),
      excerpt: highlighted(highlight.body?.[0] ?? excerpt),
    })
  }
  return hits.slice(0, MOST_HITS)
}
