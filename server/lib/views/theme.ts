import type { PageView } from '#vetrina/shared/content'
import { articlePath, pagePath } from '#vetrina/shared/paths'
import { safeHtml } from '../commerce/html'
import { shopArticle, shopPage } from '../commerce/online-store'
import type { Writing } from '../commerce/online-store'
import { shopPolicy } from '../commerce/shop'
import { articleIdAt } from '../content/articles'
import { findPages, pageAt, pathOfPage } from '../content/pages'
import { moveTo, notFound } from './define-view'
import type { ViewRequest } from './define-view'
import { breadcrumbList, describePage, trailTo } from './head'

/* Pages that are written in Shopify. A theme's address leads to the CMS's record where there is one. */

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
  const policy = await shopPolicy(params.handle!)
  return writingView(
    policy && { title: policy.title, html: policy.body ?? '', summary: null, seo: null },
    path,
  )
}

export async function themePageView({
  params: { handle = '' },
  path,
  query,
}: ViewRequest): Promise<PageView> {
  const [atTop, [nested]] = await Promise.all([
    pageAt([handle]),
    findPages({ slug: { eq: handle } }),
  ])
  const own = atTop ?? nested
  const target = own && (pathOfPage(own) ?? pagePath([handle]))
  return target && target !== path
    ? moveTo(target, query)
    : writingView(await shopPage(handle), path)
}

export async function themeArticleView({
  params: { blog = '', handle = '' },
  path,
  query,
}: ViewRequest): Promise<PageView> {
  return (await articleIdAt(handle))
    ? moveTo(articlePath(handle), query)
    : writingView(await shopArticle(blog, handle), path)
}
