import { markets } from '#vetrina-config'
import { marketUrl } from '#vetrina/shared/markets'
import type { Market } from '#vetrina/shared/markets'
import { collectionPath, productPath } from '#vetrina/shared/paths'
import { productCards } from '../commerce/cards'
import { collectionHandles } from '../commerce/collections'
import { shopWritings } from '../commerce/online-store'
import { shopSummary } from '../commerce/shop'
import { sitemapPage, sitemapSize } from '../commerce/sitemap'
import { themePath } from '../commerce/theme-paths'
import { publishedPaths, publishedRecords } from '../content/published'
import type { PublishedPath } from '../content/published'
import { unlistedByStory } from '../content/stories'
import { optional } from '../failures'
import { inMarket } from '../scope'
import { settings } from '../settings'
import { absoluteUrl } from '../http/absolute-url'
import { originalWritings, successorFinder } from '../views/successors'
import { listedPagePaths } from './routes'
import { element, xmlDocument } from './xml'

/** A tenth of the protocol's 50,000, which also keeps a file far below its 50 MB. */
const URLS_PER_FILE = 5000
const SHOPIFY_PAGES_PER_FILE = URLS_PER_FILE / 250
const NAMESPACE = { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' }

interface Entry {
  path: string
  updatedAt?: string
}

/** One kind of address, spread over numbered files. */
interface Part {
  countFiles: () => Promise<number>
  entries: (file: number) => Promise<Entry[]>
}

type ShopifyType = 'PRODUCT' | 'COLLECTION'

const ALL_PRODUCTS_PATH = collectionPath('all')

/** The pages that exist because of the site's code, whatever its content. */
async function fixedEntries(): Promise<Entry[]> {
  const [pagePaths, { policies }] = await Promise.all([listedPagePaths(), shopSummary()])
  const paths = ['/', ALL_PRODUCTS_PATH, ...pagePaths, ...policies.map(({ to }) => to)]
  return paths.map((path) => ({ path }))
}

/** By the encoded last part of their paths. */
function bySlug(published: PublishedPath[], model: string): Map<string | undefined, PublishedPath> {
  const records = published.filter((record) => record.model === model)
  return new Map(records.map((record) => [record.path.split('/').at(-1), record]))
}

/** A theme's pages or articles, without those that only redirect to a record. */
async function themeEntries(
  kind: 'pages' | 'articles',
  published: PublishedPath[],
): Promise<Entry[]> {
  const [writings, originals] = await Promise.all([shopWritings(kind), originalWritings(kind)])
  const successorOf = successorFinder(originals, published)
  const namesakes = bySlug(published, kind === 'pages' ? 'page' : 'article')
  return writings
    .filter(({ id, handle }) => !successorOf(id, namesakes.get(encodeURIComponent(handle))))
    .map((writing) => ({ path: themePath(writing), updatedAt: writing.updatedAt }))
}

async function contentEntries(): Promise<Entry[]> {
  const [fixed, published] = await Promise.all([fixedEntries(), publishedPaths()])
  const [pages, articles] = await Promise.all([
    themeEntries('pages', published),
    themeEntries('articles', published),
  ])
  const entries = [
    ...fixed,
    ...published.filter(({ translated, noindex }) => translated && !noindex),
    ...pages,
    ...articles,
  ]
  const byPath = new Map(entries.map((entry) => [entry.path, entry]))
  return [...byPath.values()]
}

/** An upper bound that works out no address, from lists that all markets share. */
async function mostContentEntries(): Promise<number> {
  const [fixed, records] = await Promise.all([fixedEntries(), publishedRecords()])
  const writings = await Promise.all([originalWritings('pages'), originalWritings('articles')])
  const lists = [fixed, records.pages, ...records.models.map(({ rows }) => rows), ...writings]
  return lists.reduce((total, list) => total + list.length, 0)
}

const contentPart: Part = {
  async countFiles() {
    if ((await mostContentEntries()) <= URLS_PER_FILE) return 1
    const entries = await contentEntries()
    return Math.ceil(entries.length / URLS_PER_FILE)
  },
  async entries(file) {
    const entries = await contentEntries()
    return entries.slice((file - 1) * URLS_PER_FILE, file * URLS_PER_FILE)
  },
}

/** The handles whose story in the CMS says noindex. */
async function unlistedHandles(type: ShopifyType): Promise<Set<string>> {
  const gids = await optional('the stories', () => unlistedByStory(type), [])
  const unlisted = type === 'PRODUCT' ? await productCards(gids) : await collectionHandles(gids)
  return new Set(unlisted.map(({ handle }) => handle))
}

function shopifyPart(type: ShopifyType, pathOf: (handle: string) => string): Part {
  return {
    async countFiles() {
      const pageCount = await sitemapSize(type)
      return Math.ceil(pageCount / SHOPIFY_PAGES_PER_FILE)
    },
    async entries(file) {
      const pageCount = await sitemapSize(type)
      const skipped = (file - 1) * SHOPIFY_PAGES_PER_FILE
      const length = Math.min(SHOPIFY_PAGES_PER_FILE, pageCount - skipped)
      const pageNumbers = Array.from({ length }, (_, index) => skipped + index + 1)
      const pages = await Promise.all(pageNumbers.map((number) => sitemapPage(type, number)))
      const unlisted = await unlistedHandles(type)
      return pages
        .flat()
        .filter(({ handle }) => !unlisted.has(handle))
        .map(({ handle, updatedAt }) => ({ path: pathOf(handle), updatedAt }))
        .filter(({ path }) => path !== ALL_PRODUCTS_PATH)
    },
  }
}

const PARTS = new Map<string, Part>([
  ['content', contentPart],
  ['products', shopifyPart('PRODUCT', productPath)],
  ['collections', shopifyPart('COLLECTION', collectionPath)],
])

async function fileUrls(market: Market, name: string, part: Part): Promise<string[]> {
  const length = await inMarket(market, part.countFiles)
  // The files stand at the root of their host, since a sitemap may list only what is beneath it.
  const root = { ...market, prefix: '' }
  const siteUrl = settings().NUXT_PUBLIC_SITE_URL
  return Array.from({ length }, (_, index) =>
    marketUrl(root, siteUrl, `/sitemap-${name}-${market.id}-${index + 1}.xml`),
  )
}

export async function sitemapIndex(): Promise<string> {
  const urls = await Promise.all(
    markets.flatMap((market) => [...PARTS].map(([name, part]) => fileUrls(market, name, part))),
  )
  const sitemaps = urls.flat().map((url) => element('sitemap', [element('loc', url)]))
  return xmlDocument(element('sitemapindex', sitemaps, NAMESPACE))
}

function urlElement({ path, updatedAt }: Entry): string {
  const children = [element('loc', absoluteUrl(path))]
  if (updatedAt) children.push(element('lastmod', updatedAt))
  return element('url', children)
}

export async function sitemapFile(
  name: string,
  marketId: string,
  file: number,
): Promise<string | undefined> {
  const market = markets.find(({ id }) => id === marketId)
  const part = PARTS.get(name)
  if (!market || !part) return undefined

  return inMarket(market, async () => {
    if (file > (await part.countFiles())) return undefined
    const entries = await part.entries(file)
    return xmlDocument(element('urlset', entries.map(urlElement), NAMESPACE))
  })
}
