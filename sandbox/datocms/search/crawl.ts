import sanitizeHtml from 'sanitize-html'

const USER_AGENT = 'DatoCmsSearchBot'
const MAX_PAGES = 5000
const PARALLEL = 4

export interface CrawledPage {
  id: string
  locale: string
  title: string
  body: string
}

const ENTITIES: Record<string, string> = {
  'amp': '&',
  'lt': '<',
  'gt': '>',
  'quot': '"',
  '#39': "'",
}
const decoded = (text: string): string =>
  text.replace(/&(amp|lt|gt|quot|#39);/g, (_, name: string) => ENTITIES[name]!)

/** The rules of the crawler's own group in robots.txt, or else those for everyone. */
function allowedBy(robots: string): (path: string) => boolean {
  const groups = robots.split(/\n(?=user-agent:)/i)
  const group =
    groups.find((text) => text.includes(USER_AGENT)) ??
    groups.find((text) => /user-agent:\s*\*/i.test(text)) ??
    ''
  const rules = [...group.matchAll(/^disallow:[ \t]*(\S+)/gim)].map(
    ([, pattern]) =>
      new RegExp(`^${pattern!.replace(/[.?+()[\]]/g, '\\$&').replaceAll('*', '.*')}`),
  )
  return (path) => !rules.some((rule) => rule.test(path))
}

/** Like DatoCMS's, it ignores a robots meta tag, and leaves out only what is marked for it. */
function readPage(url: string, html: string): CrawledPage {
  const text = (part: string): string =>
    decoded(
      sanitizeHtml(part.replace(/<\/(?!a>|span>|strong>|em>)/g, ' </'), {
        allowedTags: false,
        allowVulnerableTags: true,
        allowedAttributes: false,
        exclusiveFilter: ({ tag, attribs }) =>
          ['script', 'style'].includes(tag) || 'data-datocms-noindex' in attribs,
      }).replace(/<[^>]*>/g, ''),
    )
      .replace(/\s+/g, ' ')
      .trim()
  return {
    id: url,
    locale: /<html[^>]* lang="([^"]+)"/.exec(html)?.[1] ?? 'en',
    title: text(/<title>(.*?)<\/title>/s.exec(html)?.[1] ?? ''),
    body: text(/<body.*<\/body>/s.exec(html)?.[0] ?? html),
  }
}

/** Reads the pages that a site links to or lists in its sitemaps, on that site alone. */
export async function crawl(
  frontendUrl: string,
  onPage: (page: CrawledPage) => void,
): Promise<void> {
  const { origin } = new URL(frontendUrl)
  const get = async (url: string): Promise<string> => {
    const response = await fetch(url, {
      headers: { 'user-agent': USER_AGENT },
      redirect: 'manual',
      signal: AbortSignal.timeout(10_000),
    })
    return response.text().then((text) => (response.status === 200 ? text : ''))
  }
  const robots = await get(`${origin}/robots.txt`)
  const isAllowed = allowedBy(robots)
  const seen = new Set<string>()
  const waiting: string[] = []
  const add = (url: string): void => {
    if (
      url.startsWith(`${origin}/`) &&
      !seen.has(url) &&
      seen.size < MAX_PAGES &&
      isAllowed(url.slice(origin.length))
    )
      waiting.push(url)
    if (waiting.at(-1) === url) seen.add(url)
  }
  for (const url of [
    frontendUrl,
    ...[...robots.matchAll(/^sitemap:\s*(\S+)/gim)].map((match) => match[1]!),
  ])
    add(url)
  while (waiting.length) {
    await Promise.all(
      waiting.splice(0, PARALLEL).map(async (url) => {
        const text = await get(url)
        if (text.startsWith('<?xml'))
          return [...text.matchAll(/<loc>(.*?)<\/loc>/g)].forEach((match) =>
            add(decoded(match[1]!)),
          )
        if (!text.includes('<html')) return
        onPage(readPage(url, text))
        for (const [, href] of text.matchAll(/<a [^>]*href="(\/[^"#]*)/g))
          add(origin + decoded(href!))
      }),
    )
  }
}
