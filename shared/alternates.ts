import { marketUrl } from './markets'
import type { Market } from './markets'
import type { View } from './view'

/**
 * `paths` holds a page's canonical path in each market that has it, by market id. Of markets that
 * share a language tag, the first speaks for all.
 */
export function hreflangLinks(
  markets: readonly Market[],
  siteUrl: string,
  paths: Record<string, string>,
): Record<string, string>[] {
  const urlByLanguage = new Map<string, string>()
  for (const market of markets) {
    const path = paths[market.id]
    if (!path || urlByLanguage.has(market.languageTag)) continue
    urlByLanguage.set(market.languageTag, marketUrl(market, siteUrl, path))
  }

  const [firstUrl] = urlByLanguage.values()
  if (!firstUrl || urlByLanguage.size === 1) return []
  urlByLanguage.set('x-default', firstUrl)
  return [...urlByLanguage].map(([hreflang, href]) => ({ rel: 'alternate', hreflang, href }))
}

export interface PlainPage {
  markets: readonly Market[]
  market: Market
  siteUrl: string
  /** Without the market's prefix. */
  path: string
  /** Empty, or with its `?`. */
  query: string
}

/** What stands in for the view of a page that has none. Such a page is the same in all markets. */
export function plainPageView({ markets, market, siteUrl, path, query }: PlainPage): View {
  const everywhere = (address: string): Record<string, string> =>
    Object.fromEntries(markets.map(({ id }) => [id, address]))
  const canonicalPath = path.replace(/(.)\/$/, '$1')
  const url = marketUrl(market, siteUrl, canonicalPath)

  return {
    alternates: everywhere(canonicalPath + query),
    head: {
      title: '',
      meta: [{ property: 'og:url', content: url }],
      link: [
        { rel: 'canonical', href: url },
        ...hreflangLinks(markets, siteUrl, everywhere(canonicalPath)),
      ],
      jsonLd: [],
    },
  }
}

/** The same view, kept from search engines. */
export function unlisted(view: View): View {
  const meta = view.head.meta.filter(({ name }) => name !== 'robots')
  meta.push({ name: 'robots', content: 'noindex' })
  const link = view.head.link.filter(({ hreflang }) => !hreflang)
  return { ...view, head: { ...view.head, meta, link } }
}
