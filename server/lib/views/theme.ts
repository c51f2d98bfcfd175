import { markets } from '#vetrina-config'
import type { PageView } from '#vetrina/shared/content'
import { pagePath } from '#vetrina/shared/paths'
import { safeHtml } from '../commerce/html'
import { shopArticle, shopPage } from '../commerce/online-store'
import type { ShopWriting, Writing } from '../commerce/online-store'
import { shopPolicy } from '../commerce/shop'
import type { ThemeAddress } from '../commerce/theme-paths'
import { routedModel } from '../content/models'
import { pagesWithSlug } from '../content/page-tree'
import { pageAt, pathOfPage } from '../content/pages'
import { recordAt } from '../content/records'
import { optional } from '../failures'
import { currentScope } from '../scope'
import { moveTo, notFound } from './define-view'
import type { ViewRequest } from './define-view'
import { breadcrumbList, describePage, trailTo } from './head'
import { importedFrom, originalWritings, successorFinder } from './successors'
import type { Successor } from './successors'

/* Pages written in Shopify. A theme's address leads to the CMS's record if there is one. */

function writingView(writing: Writing, path: string): PageView {
  const { title, html, summary, seo } = writing
  const trail = trailTo({ label: title, to: path })
  const head = describePage({
    title: seo?.title || title,
    description: seo?.description || summary,
    path,
    jsonLd: [breadcrumbList(trail)],
  })
  return { ...head, title, trail, html: safeHtml(html), sections: [], opensWithHero: false }
}

export async function policyView({ params, path }: ViewRequest): Promise<PageView> {
  const policy = await shopPolicy(params.handle ?? '')
  if (!policy) notFound()
  return writingView(
    { title: policy.title, html: policy.body ?? '', summary: null, seo: null },
    path,
  )
}

/** A page at the top of the tree wins over a nested one with the same slug. */
async function pageWithSlug(slug: string): Promise<Successor | undefined> {
  const { locale } = currentScope().market
  const [atTop, anywhere] = await Promise.all([pageAt([slug]), pagesWithSlug(slug, locale)])
  const page = atTop ?? anywhere[0]
  if (!page) return
  return { id: page.id, path: pathOfPage(page) ?? pagePath([slug]) }
}

/** Shows Shopify's text, unless a published record has taken its place. */
async function themeView(
  { path, query }: ViewRequest,
  address: ThemeAddress,
  findNamesake: () => Promise<Successor | undefined>,
): Promise<PageView> {
  function leadTo(record: Successor | undefined): void {
    if (record && record.path !== path) moveTo(record.path, query)
  }

  const { blog, handle } = address
  leadTo(await importedFrom(address))

  const namesake = await findNamesake()
  const readWriting = (): Promise<ShopWriting | null> =>
    blog ? shopArticle(blog.handle, handle) : shopPage(handle)
  // A record at hand is better than an error page.
  const writing = namesake
    ? await optional('the theme’s text', readWriting, null)
    : await readWriting()
  if (!writing) {
    leadTo(namesake)
    notFound()
  }

  const mayBeTranslated = currentScope().market.language !== markets[0]?.language
  if (namesake || mayBeTranslated) {
    const originals = await originalWritings(blog ? 'articles' : 'pages')
    const original = originals.find(({ id }) => id === writing.id)
    const imported = original ? await importedFrom(original) : undefined
    const successorOf = successorFinder(originals, imported ? [imported] : [])
    leadTo(successorOf(writing.id, namesake))
  }
  return writingView(writing, path)
}

export function themePageView(request: ViewRequest): Promise<PageView> {
  const { handle = '' } = request.params
  return themeView(request, { handle }, () => pageWithSlug(handle))
}

export function themeArticleView(request: ViewRequest): Promise<PageView> {
  const { blog = '', handle = '' } = request.params
  const address = { handle, blog: { handle: blog } }
  return themeView(request, address, () => recordAt(routedModel('article'), handle))
}
