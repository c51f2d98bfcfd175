import { setTimeout as sleep } from 'node:timers/promises'
import MiniSearch from 'minisearch'
import type { Routes } from '../cma/endpoint'
import { pageOf } from '../cma/items'
import { found, invalidField } from '../errors'
import type { SearchIndex } from '../types'
import { crawl } from './crawl'
import type { CrawledPage } from './crawl'

const LONGEST_WAIT_MS = 2500
const EXCERPT_LENGTH = 200

function highlighted(text: string, terms: string[], around: number): string[] | null {
  const pattern = new RegExp(
    `(?<![\\p{L}\\p{N}])(?:${terms.map((term) => term.replace(/[^\p{L}\p{N}]/gu, '.')).join('|')})(?![\\p{L}\\p{N}])`,
    'giu',
  )
  const at = text.search(pattern)
  if (at < 0) return null
  const start = at > around ? text.indexOf(' ', at - around) + 1 : 0
  return [text.slice(Math.min(start, at), at + 2 * around).replace(pattern, '[h]$&[/h]')]
}

/** Site Search. A triggered crawl waits for the next search, so that an idle sandbox leaves the site alone. */
export function searchRoutes(): Routes {
  const crawls = new Map<string, { index: MiniSearch<CrawledPage>; done: Promise<void> }>()

  async function indexOf({ id, attributes }: SearchIndex): Promise<MiniSearch<CrawledPage>> {
    if (!crawls.has(id)) {
      const index = new MiniSearch<CrawledPage>({
        fields: ['title', 'body'],
        storeFields: ['title', 'body', 'locale'],
      })
      const done =
        attributes.enabled && attributes.frontend_url
          ? crawl(attributes.frontend_url, (page) => index.add(page)).catch(
              () => void crawls.delete(id),
            )
          : Promise.resolve()
      crawls.set(id, { index, done })
    }
    const { index, done } = crawls.get(id)!
    await Promise.race([done, sleep(LONGEST_WAIT_MS, undefined, { ref: false })])
    return index
  }

  return {
    'POST /search-indexes/:id/trigger': ({ project, caller, id }) => {
      caller.needSearchIndex(id)
      const index = found(project.searchIndexes.get(id))
      crawls.delete(id)
      project.searchIndexes.set(id, {
        ...index,
        meta: { indexing_status: 'pending', triggers: Number(index.meta?.triggers ?? 0) + 1 },
      })
      return null
    },
    'GET /search-results': async ({ project, caller, query }) => {
      caller.need('can_perform_site_search')
      const {
        query: words,
        search_index_id: id = '',
        locale,
        fuzzy,
      } = (query.filter ?? {}) as Record<string, string | undefined>
      if (!words) throw invalidField('filter[query]', 'VALIDATION_REQUIRED')
      const index = await indexOf(found(project.searchIndexes.get(id)))
      const hits = index.search(words, {
        combineWith: 'AND',
        boost: { title: 4 },
        fuzzy: fuzzy ? 0.2 : false,
        filter: (hit) => !locale || [hit.locale, hit.locale.split('-')[0]].includes(locale),
      })
      const data = pageOf(hits, query.page, 20, 100).map(
        ({ id: url, title, body, score, terms }, position) => ({
          type: 'search_result',
          id: String(position + 1),
          attributes: {
            url,
            title,
            score,
            body_excerpt: body.slice(0, EXCERPT_LENGTH),
            highlight: {
              title: highlighted(title, terms, Infinity),
              body: highlighted(body, terms, EXCERPT_LENGTH / 3),
            },
          },
        }),
      )
      return { data, meta: { total_count: hits.length } }
    },
  }
}
