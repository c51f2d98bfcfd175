import { ApiError, buildClient } from '@datocms/cma-client'
import type { ApiTypes } from '@datocms/cma-client'
import { markets } from '#vetrina-config'
import { locateMarket } from '#vetrina/shared/markets'
import type { ContentHit, ContentSuggestion, Highlighted } from '#vetrina/shared/search'
import { callService } from '../services/call'
import { ServiceError } from '../failures'
import { currentScope } from '../scope'
import { settings } from '../settings'
import { publishedPaths } from './published'
import type { PublishedPath } from './published'
import { matchingTitles } from './title-match'

const MOST_HITS = 8
const MOST_SUGGESTIONS = 4
/** A finished crawl sends no webhook. */
const LIFETIME_MS = 30_000
/** Site Search does not say whether its index is finished, so finding nothing proves little. */
const EMPTY_LIFETIME_MS = 1000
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

/** Undefined for another market's page, and for what is no content of its own. */
function pathInThisMarket(url: string): string | undefined {
  const { host, pathname, search } = new URL(url)
  const { market, path } = locateMarket(markets, host, pathname)
  if (market.id !== currentScope().market.id || search || CATALOG_PATH.test(path)) return undefined
  return path
}

function toHits(results: ApiTypes.SearchResult[]): ContentHit[] {
  return results.flatMap(({ url, title, body_excerpt: bodyStart, highlight }) => {
    const to = pathInThisMarket(url)
    if (!to) return []
    return {
      to,
      title: highlighted(highlight.title?.[0] ?? title),
      excerpt: highlighted(highlight.body?.[0] ?? bodyStart),
    }
  })
}

function askSiteSearch(terms: string, apiToken: string): Promise<ContentHit[]> {
  const { NUXT_DATOCMS_SEARCH_INDEX_ID: indexId, NUXT_DATOCMS_CMA_URL: baseUrl } = settings()
  return callService({
    service: 'datocms',
    api: 'datocms-search',
    name: 'SiteSearch',
    key: `search ${currentScope().market.id} ${terms}`,
    repeatable: true,
    async send(signal) {
      const client = buildClient({
        apiToken,
        baseUrl,
        autoRetry: false,
        fetchFn: (url, init) => fetch(url, { ...init, signal }),
      })
      // Two markets may share a locale, so hits are told apart by their addresses instead.
      const results = await client.searchResults
        .list({
          filter: { query: terms, search_index_id: indexId, fuzzy: true },
          page: { limit: 100 },
        })
        .catch((error: unknown) => {
          throw asServiceError(error)
        })
      const hits = toHits(results)
      return { value: hits, tags: [], lifetimeMs: hits.length ? LIFETIME_MS : EMPTY_LIFETIME_MS }
    },
  })
}

function isListed({ noindex, translated }: PublishedPath): boolean {
  return translated && !noindex
}

/**
 * Pages and other records of this market: those that Site Search finds, where it is set up, and
 * those whose title matches and that it has yet to index.
 */
export async function searchContent(terms: string): Promise<ContentHit[]> {
  const apiToken = settings().NUXT_DATOCMS_SEARCH_TOKEN
  const [found, published] = await Promise.all([
    apiToken ? askSiteSearch(terms, apiToken) : [],
    publishedPaths(),
  ])

  // The crawler follows every link, and ignores `noindex`.
  const hidden = new Set(published.filter((entry) => !isListed(entry)).map(({ path }) => path))
  const indexed = found.filter(({ to }) => !hidden.has(to))

  const byTitle = matchingTitles(published.filter(isListed), terms)
    .filter(({ path }) => !indexed.some(({ to }) => to === path))
    .map(({ path, title }) => ({ to: path, title: [{ text: title, match: false }], excerpt: [] }))
  return [...indexed, ...byTitle].slice(0, MOST_HITS)
}

/** It reads the cached list of addresses, so that typing costs no calls to Site Search. */
export async function suggestContent(terms: string): Promise<ContentSuggestion[]> {
  if (!terms) return []
  const listed = (await publishedPaths()).filter(isListed)
  return matchingTitles(listed, terms)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ model, title, path }) => ({
      kind: model === 'article' ? 'article' : 'page',
      title,
      to: path,
    }))
}
