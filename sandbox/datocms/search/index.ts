import { setTimeout as sleep } from 'node:timers/promises'
import MiniSearch from 'minisearch'
import type { SearchResult } from 'minisearch'
import { getOrCreate } from '../../core/maps'
import { paginate } from '../cma/call'
import type { Call, Routes } from '../cma/call'
import { invalidField, orNotFound } from '../errors'
import type { SearchIndex } from '../types'
import { crawl } from './crawl'
import type { CrawledPage } from './crawl'
import { highlight } from './highlight'

/** After this long, a search answers from the pages that have been crawled so far. */
const MAX_CRAWL_WAIT_MS = 2500
const EXCERPT_LENGTH = 200

interface Crawl {
  pages: MiniSearch<CrawledPage>
  finished: Promise<unknown>
}

/** `en` also finds pages in `en-GB`. */
function isInLocale(hit: SearchResult, locale: string): boolean {
  const [language] = hit.locale.split('-')
  return locale === hit.locale || locale === language
}

function resultEntity({ id: url, title, body, score, terms }: SearchResult, index: number): object {
  return {
    type: 'search_result',
    id: String(index + 1),
    attributes: {
      url,
      title,
      score,
      body_excerpt: body.slice(0, EXCERPT_LENGTH),
      highlight: {
        title: highlight(title, terms, Infinity),
        body: highlight(body, terms, EXCERPT_LENGTH / 3),
      },
    },
  }
}

/** Site Search. A crawl waits for the next search, so an idle sandbox leaves the site alone. */
export function searchRoutes(): Routes {
  /** By the id of the search index. */
  const crawls = new Map<string, Crawl>()

  function startCrawl({ id, attributes }: SearchIndex): Crawl {
    const pages = new MiniSearch<CrawledPage>({
      fields: ['title', 'body'],
      storeFields: ['title', 'body', 'locale'],
    })
    const { enabled, frontend_url: url } = attributes
    if (!enabled || !url) return { pages, finished: Promise.resolve() }

    // A crawl that fails is forgotten, so that the next search tries again.
    const finished = crawl(url, (page) => pages.add(page)).catch(() => crawls.delete(id))
    return { pages, finished }
  }

  async function crawledPages(index: SearchIndex): Promise<MiniSearch<CrawledPage>> {
    const { pages, finished } = getOrCreate(crawls, index.id, () => startCrawl(index))
    await Promise.race([finished, sleep(MAX_CRAWL_WAIT_MS, undefined, { ref: false })])
    return pages
  }

  function trigger({ project, caller, id }: Call): null {
    caller.requireSearchIndexAccess(id)
    const index = orNotFound(project.searchIndexes.get(id))
    crawls.delete(id)
    const triggers = Number(index.meta?.triggers ?? 0) + 1
    project.searchIndexes.set(id, { ...index, meta: { indexing_status: 'pending', triggers } })
    return null
  }

  async function search(call: Call): Promise<object> {
    call.caller.requireAbility('can_perform_site_search')
    const filter = (call.query.filter ?? {}) as Record<string, string | undefined>
    if (!filter.query) throw invalidField('filter[query]', 'VALIDATION_REQUIRED')

    const index = orNotFound(call.project.searchIndexes.get(filter.search_index_id ?? ''))
    const pages = await crawledPages(index)
    const hits = pages.search(filter.query, {
      combineWith: 'AND',
      boost: { title: 4 },
      fuzzy: filter.fuzzy ? 0.2 : false,
      filter: (hit) => !filter.locale || isInLocale(hit, filter.locale),
    })
    const page = paginate(hits, call, { default: 20, max: 100 })
    return { data: page.map(resultEntity), meta: { total_count: hits.length } }
  }

  return {
    'POST /search-indexes/:id/trigger': trigger,
    'GET /search-results': search,
  }
}
