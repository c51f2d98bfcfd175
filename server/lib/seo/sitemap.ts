import { markets } from '#vetrina-config'
import { marketUrl } from '#vetrina/shared/markets'
import { articlePath, collectionPath, productPath } from '#vetrina/shared/paths'
import { productCards } from '../commerce/cards'
import { collectionHandles } from '../commerce/collections'
import { shopWritings } from '../commerce/online-store'
import { shopSummary } from '../commerce/shop'
import { sitemapPage, sitemapSize } from '../commerce/sitemap'
import { publishedPaths } from '../content/published'
import { unlistedByStory } from '../content/stories'
import { optional } from '../failures'
import { inMarket } from '../scope'
import { settings } from '../settings'
import { absoluteUrl } from '../http/absolute-url'
import { element, xmlDocument } from './xml'

/** A tenth of the protocol's 50,000, which also keeps a file far below its 50 MB. */
const URLS_PER_FILE = 5000
const SHOPIFY_PAGES_PER_FILE = URLS_PER_FILE / 250
const NAMESPACE = { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' }

interface Entry {
  path: string
  updatedAt?: string
}
interface Part {
  files: () => Promise<number>
  entries: (file: number) => Promise<Entry[]>
}

async function contentEntries(): Promise<Entry[]> {
  const [published, pages, articles, { policies }] = await Promise.all([
    publishedPaths(),
    shopWritings('pages'),
    shopWritings('articles'),
    shopSummary(),
  ])
  // A theme's page that the CMS has taken over only redirects.
  const paths = new Set(published.map(({ path }) => path))
  const pageSlugs = new Set(
    [...paths]
      .filter((path) => !path.startsWith('/journal/'))
      .map((path) => path.split('/').at(-1)),
  )
  const entries: Entry[] = [
    ...['/', '/collections', '/collections/all', '/journal', ...policies.map(({ to }) => to)].map(
      (path) => ({ path }),
    ),
    ...published.filter(({ translated, noindex }) => translated && !noindex),
    ...pages
      .filter(({ handle }) => !pageSlugs.has(encodeURIComponent(handle)))
      .map(({ handle, updatedAt }) => ({
        path: `/pages/${encodeURIComponent(handle)}`,
        updatedAt,
      })),
    ...articles
      .filter(({ handle }) => !paths.has(articlePath(handle)))
      .map(({ blog, handle, updatedAt }) => ({
        path: `/blogs/${encodeURIComponent(blog!.handle)}/${encodeURIComponent(handle)}`,
        updatedAt,
      })),
  ]
  return [...new Map(entries.map((entry) => [entry.path, entry])).values()]
}

function shopifyPart(type: 'PRODUCT' | 'COLLECTION', pathOf: (handle: string) => string): Part {
  return {
    files: async () => Math.ceil((await sitemapSize(type)) / SHOPIFY_PAGES_PER_FILE),
    async entries(file) {
      const skipped = (file - 1) * SHOPIFY_PAGES_PER_FILE
      const length = Math.min(SHOPIFY_PAGES_PER_FILE, (await sitemapSize(type)) - skipped)
      const pages = await Promise.all(
        Array.from({ length }, (_, index) => sitemapPage(type, skipped + index + 1)),
      )
      const gids = await optional('the stories', () => unlistedByStory(type), [])
      const unlisted = new Set(
        (await (type === 'PRODUCT' ? productCards(gids) : collectionHandles(gids))).map(
          ({ handle }) => handle,
        ),
      )
      return pages
        .flat()
        .filter(({ handle }) => !unlisted.has(handle))
        .map(({ handle, updatedAt }) => ({ path: pathOf(handle), updatedAt }))
        .filter(({ path }) => path !== '/collections/all')
    },
  }
}

const PARTS: Record<string, Part> = {
  content: {
    files: async () => Math.ceil((await contentEntries()).length / URLS_PER_FILE),
    entries: async (file) =>
      (await contentEntries()).slice((file - 1) * URLS_PER_FILE, file * URLS_PER_FILE),
  },
  products: shopifyPart('PRODUCT', productPath),
  collections: shopifyPart('COLLECTION', collectionPath),
}

/** The files stand at the root, since a sitemap may list only what is beneath it. */
export async function sitemapIndex(): Promise<string> {
  const files = await Promise.all(
    markets.flatMap((market) =>
      Object.entries(PARTS).map(async ([name, part]) =>
        Array.from({ length: await inMarket(market, part.files) }, (_, index) =>
          marketUrl(
            { ...market, prefix: '' },
            settings().NUXT_PUBLIC_SITE_URL,
            `/sitemap-${name}-${market.id}-${index + 1}.xml`,
          ),
        ),
      ),
    ),
  )
  return xmlDocument(
    element(
      'sitemapindex',
      files.flat().map((url) => element('sitemap', [element('loc', url)])),
      NAMESPACE,
    ),
  )
}

export async function sitemapFile(
  name: string,
  marketId: string,
  file: number,
): Promise<string | undefined> {
  const market = markets.find(({ id }) => id === marketId)
  if (!market || !Object.hasOwn(PARTS, name)) return
  return inMarket(market, async () => {
    if (file > (await PARTS[name]!.files())) return
    const urls = (await PARTS[name]!.entries(file)).map(({ path, updatedAt }) =>
      element('url', [
        element('loc', absoluteUrl(path)),
        ...(updatedAt ? [element('lastmod', updatedAt)] : []),
      ]),
    )
    return xmlDocument(element('urlset', urls, NAMESPACE))
  })
}
