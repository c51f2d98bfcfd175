import sanitizeHtml from 'sanitize-html'
import { captures, parseRobots, USER_AGENT } from './robots'

const MAX_PAGES = 5000
const PARALLEL_REQUESTS = 4

export interface CrawledPage {
  /** Its address. */
  id: string
  locale: string
  title: string
  body: string
}

const ENTITIES: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#39;': "'",
}

function decodeEntities(text: string): string {
  return text.replace(/&#?\w+;/g, (entity) => ENTITIES[entity] ?? entity)
}

/** Like DatoCMS's crawler, it leaves out only scripts, styles and what is marked for it. */
function indexableText(html: string): string {
  // A space before the end of each block keeps its last word apart from the next block's first.
  const spaced = html.replace(/<\/(?!a>|span>|strong>|em>)/g, ' </')
  const indexable = sanitizeHtml(spaced, {
    allowedTags: false,
    allowVulnerableTags: true,
    allowedAttributes: false,
    exclusiveFilter: ({ tag, attribs }) =>
      tag === 'script' || tag === 'style' || 'data-datocms-noindex' in attribs,
  })
  const withoutTags = indexable.replace(/<[^>]*>/g, '')
  return decodeEntities(withoutTags).replace(/\s+/g, ' ').trim()
}

function readPage(url: string, html: string): CrawledPage {
  const locale = /<html[^>]* lang="([^"]+)"/.exec(html)?.[1] ?? 'en'
  const title = /<title>(.*?)<\/title>/s.exec(html)?.[1] ?? ''
  const body = /<body.*<\/body>/s.exec(html)?.[0] ?? html
  return { id: url, locale, title: indexableText(title), body: indexableText(body) }
}

/** Empty for anything but a 200. */
async function fetchText(url: string): Promise<string> {
  const response = await fetch(url, {
    headers: { 'user-agent': USER_AGENT },
    redirect: 'manual',
    signal: AbortSignal.timeout(10_000),
  })
  const text = await response.text()
  return response.status === 200 ? text : ''
}

/** Reads the pages that a site links to or lists in its sitemaps, on that site alone. */
export async function crawl(
  frontendUrl: string,
  onPage: (page: CrawledPage) => void,
): Promise<void> {
  const { origin } = new URL(frontendUrl)
  const robots = parseRobots(await fetchText(`${origin}/robots.txt`))
  const seen = new Set<string>()
  const queue: string[] = []

  function enqueue(url: string): void {
    if (seen.has(url) || seen.size >= MAX_PAGES) return
    if (!url.startsWith(`${origin}/`) || !robots.allows(url.slice(origin.length))) return
    seen.add(url)
    queue.push(url)
  }

  async function visit(url: string): Promise<void> {
    const text = await fetchText(url)
    if (text.startsWith('<?xml')) {
      for (const listed of captures(text, /<loc>(.*?)<\/loc>/g)) enqueue(decodeEntities(listed))
    } else if (text.includes('<html')) {
      onPage(readPage(url, text))
      const paths = captures(text, /<a [^>]*href="(\/[^"#]*)/g)
      for (const path of paths) enqueue(origin + decodeEntities(path))
    }
  }

  for (const url of [frontendUrl, ...robots.sitemaps]) enqueue(url)
  while (queue.length) {
    const batch = queue.splice(0, PARALLEL_REQUESTS)
    await Promise.all(batch.map(visit))
  }
}
