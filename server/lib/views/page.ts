import { isStructuredText } from 'datocms-structured-text-utils'
import type { FAQPage } from 'schema-dts'
import { markets } from '#vetrina-config'
import type { Block, PageView, RichText } from '#vetrina/shared/content'
import { catalogCards } from '../commerce/cards'
import { content } from '../content/client'
import { findPages, pageAt, PageContent, pathOfLine, pathOfPage, titleOf } from '../content/pages'
import type { TreePage } from '../content/pages'
import { homePageId } from '../content/site'
import { alternatesOf, indexedOnly, isTranslated, localesOf } from '../content/slugs'
import { plainText } from '../content/text/export'
import { explainMissingDraft } from '../draft/missing'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { PageResolver, withBlocks } from './blocks'
import { moveTo, notFound } from './define-view'
import type { ViewRequest } from './define-view'
import { breadcrumbList, describePage, trailTo } from './head'
import { siteName } from './site'

const everyBlockIn = (sections: Block[]): Block[] =>
  sections.flatMap((block) => [
    block,
    ...(block.type === 'layout' ? everyBlockIn((block.data.items as Block[]) ?? []) : []),
  ])

/** The rows of a page's accordions, for search engines. */
export function faqOf(sections: Block[]): FAQPage[] {
  const rows = everyBlockIn(sections)
    .flatMap(({ type, data }) =>
      type === 'accordion' ? ((data.rows as { title: string; body: RichText | null }[]) ?? []) : [],
    )
    .filter(({ body }) => body)
  return rows.length
    ? [
        {
          '@type': 'FAQPage',
          'mainEntity': rows.map(({ title, body }) => ({
            '@type': 'Question',
            'name': title,
            'acceptedAnswer': { '@type': 'Answer', 'text': plainText(body) },
          })),
        },
      ]
    : []
}

function firstWords(sections: Block[]): string | undefined {
  // A site's own block may give these names to anything.
  const words = (field: unknown): string =>
    typeof field === 'string'
      ? field
      : isStructuredText(field)
        ? plainText(field as unknown as RichText)
        : ''
  return everyBlockIn(sections)
    .map(({ data }) => words(data.text) || words(data.body))
    .find(Boolean)
}

export const translationNotice = (translated: boolean): Pick<PageView, 'draftNotice'> =>
  currentScope().draft && !translated ? { draftNotice: t('preview.fallback') } : {}

async function show(
  id: string,
  found: Promise<TreePage | undefined> | TreePage,
  isHome: boolean,
): Promise<PageView | undefined> {
  const { market } = currentScope()
  const [page, { page: record }] = await Promise.all([
    found,
    content(withBlocks(PageContent), { id }),
  ])
  if (!page || !record) return
  const sections = await new PageResolver().sections(record.sections)
  const title = titleOf(page)
  const trail = isHome
    ? []
    : trailTo(
        ...page.line
          .flatMap((node, index) => ({
            label: titleOf(node),
            to: pathOfLine(page.line.slice(0, index + 1), localesOf(market))!,
          }))
          .filter(({ to }) => to),
      )
  // Every market has a home page, in whichever locale.
  const switches = isHome
    ? Object.fromEntries(markets.map(({ id }) => [id, '/']))
    : alternatesOf(page, (other) => pathOfPage(page, other))
  const head = describePage({
    title,
    description: firstWords(sections),
    path: isHome ? '/' : pathOfPage(page)!,
    switches,
    alternates: indexedOnly(switches, record),
    seoTags: record._seoMetaTags,
    jsonLd: [...(isHome ? [] : [breadcrumbList(trail)]), ...faqOf(sections)],
  })
  return {
    ...head,
    ...translationNotice(isTranslated(page, market)),
    title,
    trail,
    sections,
    opensWithHero: sections[0]?.type === 'hero' && !!sections[0].data.heading,
  }
}

/** What `/` shows until a home page is published. */
async function defaultHome(): Promise<PageView> {
  const [title, products] = await Promise.all([siteName(), catalogCards({ limit: 12 })])
  const grid: Block = {
    id: 'newest',
    type: 'product_grid',
    frame: { scheme: 'light', spacing: 'medium', anchor: null },
    data: { heading: t('search.newest'), products, to: '/collections/all', variant: 'grid' },
  }
  return {
    ...describePage({ title, path: '/' }),
    title,
    trail: [],
    sections: [grid],
    opensWithHero: false,
  }
}

export async function homeView(): Promise<PageView> {
  const id = await homePageId()
  return (
    (id &&
      (await show(
        id,
        findPages({ id: { eq: id } }).then(([page]) => page),
        true,
      ))) ||
    defaultHome()
  )
}

export async function pageView(request: ViewRequest): Promise<PageView> {
  const slugs = request.path.split('/').slice(1).map(decodeURIComponent)
  const [page, homeId] = await Promise.all([pageAt(slugs), homePageId()])
  if (!page) return explainMissingDraft('page', slugs.at(-1)!).then(notFound)
  const path = page.id === homeId ? '/' : pathOfPage(page)!
  if (decodeURIComponent(path) !== `/${slugs.join('/')}`) moveTo(path, request.query)
  return (await show(page.id, page, false)) ?? notFound()
}
