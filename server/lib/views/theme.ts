import type { PageView } from '#vetrina/shared/content'
import { pagePath } from '#vetrina/shared/paths'
import { safeHtml } from '../commerce/html'
import { shopArticle, shopPage } from '../commerce/online-store'
import type { Writing } from '../commerce/online-store'
import { shopPolicy } from '../commerce/shop'
import { routedModel } from '../content/models'
import { findPages, pageAt, pathOfPage } from '../content/pages'
import { recordAt } from '../content/records'
import { moveTo, notFound } from './define-view'
import type { ViewRequest } from './define-view'
import { breadcrumbList, describePage, trailTo } from './head'

/* Pages written in Shopify. A theme's address leads to the CMS's record if there is one. */

function writingView(writing: Writing | null | undefined, path: string): PageView {
  if (!writing) notFound()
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
async function pathOfOwnPage(slug: string): Promise<string | undefined> {
  const [atTop, anywhere] = await Promise.all([pageAt([slug]), findPages({ slug: { eq: slug } })])
  const page = atTop ?? anywhere[0]
  if (!page) return
  return pathOfPage(page) ?? pagePath([slug])
}

export async function themePageView({ params, path, query }: ViewRequest): Promise<PageView> {
  const { handle = '' } = params
  const ownPath = await pathOfOwnPage(handle)
  if (ownPath && ownPath !== path) moveTo(ownPath, query)
  return writingView(await shopPage(handle), path)
}

export async function themeArticleView({ params, path, query }: ViewRequest): Promise<PageView> {
  const { blog = '', handle = '' } = params
  const ownArticle = await recordAt(routedModel('article'), handle)
  if (ownArticle) moveTo(ownArticle.path, query)
  return writingView(await shopArticle(blog, handle), path)
}
