import { markets } from '#vetrina-config'
import { articleView } from '#vetrina/models/article/article-view'
import { journalView } from '#vetrina/models/article/journal-view'
import { publishedPaths } from '#vetrina/server/lib/content/published'
import type { PublishedPath } from '#vetrina/server/lib/content/published'
import { productTemplates } from '#vetrina/server/lib/content/stories'
import { watchContent } from '#vetrina/server/lib/content/watch'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { redirectMovedPaths } from '#vetrina/server/lib/sync/moved-paths'
import { productEditorial } from '#vetrina/server/lib/content/product-editorial'
import { homeView, pageView } from '#vetrina/server/lib/views/page'
import { siteView } from '#vetrina/server/lib/views/site'
import { collectionEditorial } from '#vetrina/server/lib/views/collection-story'
import { productArticles } from '#vetrina/server/lib/views/stories'
import type { Market } from '#vetrina/shared/markets'
import { editorOf, paragraph } from '../../tests/support/cms'
import type { Editor } from '../../tests/support/cms'
import { openWebhookDoor } from '../../tests/support/content-process'
import type { Shop } from '../../tests/support/shop'
import { installClock } from './clock'
import type { CountingRelay } from './relays'

/*
 * Days of a shop, on the real views, result cache, indexes, webhook route and watch. No finished
 * page is cached, so every view reads its content: the worst that refreshing ahead could cost.
 * Of product and collection pages, only the parts that come from DatoCMS are built.
 */

const DAY_MS = 24 * 60 * 60 * 1000
const PRODUCTS = 500
const COLLECTIONS = 20
const VIEWS_A_DAY = Math.round(100_000 / 30)
const PUBLICATIONS_A_DAY = 20
/** Every tenth publication is a new page. The others edit these models' records in turn. */
const NEW_PAGE_EVERY = 10
/** Beside the demo's, the site starts with the pages that half a month adds. */
const EARLIER_PAGES = 30
const EDITED_MODELS = ['page', 'article', 'product_story', 'site_setting']

type Work = () => Promise<unknown>

/** A linear congruential generator, so that every run has the same visitors. */
function seededPicker(): <Choice>(choices: readonly Choice[]) => Choice {
  let state = 2026
  return (choices) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return choices[Math.floor((state / 2 ** 32) * choices.length)]!
  }
}

function padded(real: string[], count: number, type: string): string[] {
  return Array.from(
    { length: count },
    (_, index) => real[index] ?? `gid://shopify/${type}/${index}`,
  )
}

function productPage(gid: string): Work {
  return async () => {
    const [template] = await productTemplates()
    // Half of the products match a template.
    const templateId = /[02468]$/.test(gid) ? template?.id : undefined
    await Promise.all([productEditorial(gid, templateId), productArticles(gid)])
  }
}

function contentPage({ model, path }: PublishedPath): Work {
  const slug = decodeURIComponent(path.split('/').at(-1) ?? '')
  const request = { path, params: { slug }, query: new URLSearchParams() }
  if (path === '/') return homeView
  if (model === 'page') return () => pageView(request)
  if (model === 'article') return () => articleView(request)
  return () => journalView(request, model === 'topic' ? 'topics' : 'authors')
}

function visit(market: Market, page: Work): Work {
  return () => runInScope(createScope({ market }), () => Promise.all([siteView(), page()]))
}

async function shopPagesOf(editor: Editor): Promise<Record<'products' | 'collections', Work[]>> {
  const mirrored = await editor.records('shopify_product')
  const storied = await editor.records('collection_story')
  const products = padded(
    mirrored.map(({ gid }) => String(gid)),
    PRODUCTS,
    'Product',
  )
  const collections = padded(
    storied.map(({ collection }) => String(collection)),
    COLLECTIONS,
    'Collection',
  )
  return {
    products: products.map(productPage),
    collections: collections.map((gid) => () => collectionEditorial(gid)),
  }
}

function withMark(title: unknown, serial: number): object {
  const titles = Object.entries(title as Record<string, string>)
  return Object.fromEntries(titles.map(([locale, text]) => [locale, `${text} ${serial}`]))
}

async function publish({ cma }: Shop, editor: Editor, serial: number): Promise<string> {
  if (serial % NEW_PAGE_EVERY === 0) {
    await editor.page(`news-${serial}`, [editor.prose(paragraph('A fictional page.'))])
    return 'page'
  }
  const model = EDITED_MODELS[serial % EDITED_MODELS.length] ?? 'page'
  const records = await editor.records(model)
  const published = records.filter(({ meta }) => meta.status === 'published')
  const record = published[serial % published.length]
  if (!record) throw new Error(`The demo has no published ${model}.`)
  if (record.title) await cma.items.update(record.id, { title: withMark(record.title, serial) })
  await cma.items.publish(record.id)
  return model
}

export async function simulate(sandbox: Shop, relay: CountingRelay, days: number): Promise<void> {
  const editor = await editorOf(sandbox)
  const door = await openWebhookDoor(sandbox)
  const { products, collections } = await shopPagesOf(editor)
  for (let serial = 1; serial <= EARLIER_PAGES; serial++) {
    await door.change(() => editor.page(`earlier-${serial}`))
  }
  const pick = seededPicker()
  const advanceTo = installClock()
  const stopWatching = watchContent(async () => {})
  let publications = 0

  async function publication(): Promise<void> {
    publications += 1
    const model = await door.change(async () => {
      const changed = await publish(sandbox, editor, publications)
      relay.forget()
      return changed
    })
    if (model !== 'page' && model !== 'article') return
    // The webhook's two jobs, which no queue runs here.
    await runInScope(createScope(), redirectMovedPaths)
    await runInScope(createScope(), redirectMovedPaths)
  }

  async function marketDay(market: Market): Promise<{ views: Work[]; crawl: Work[] }> {
    const paths = await runInScope(createScope({ market }), publishedPaths)
    const content = paths.map(contentPage)
    // Of ten views, five are of products, two of collections, one of home and two of other content.
    const kinds = [
      ...Array<Work[]>(5).fill(products),
      collections,
      collections,
      [homeView],
      content,
      content,
    ]
    const views = Array.from({ length: VIEWS_A_DAY / markets.length }, () => pick(pick(kinds)))
    return {
      views: views.map((page) => visit(market, page)),
      crawl: [...products, ...collections, ...content].map((page) => visit(market, page)),
    }
  }

  for (let day = 0; day < days; day++) {
    const start = Date.now()
    const streams: Work[][] = [Array<Work>(PUBLICATIONS_A_DAY).fill(publication)]
    for (const market of markets) {
      const { views, crawl } = await marketDay(market)
      streams.push(views, crawl)
    }
    // Each stream is spread over the whole day, so the site is never idle.
    const events = streams
      .flatMap((stream) =>
        stream.map((work, index) => ({ work, at: start + (DAY_MS * (index + 1)) / stream.length })),
      )
      .sort((first, second) => first.at - second.at)
    for (const { work, at } of events) {
      await advanceTo(at)
      await work()
    }
  }
  stopWatching()
  door.close()
}
