import { isStructuredText } from 'datocms-structured-text-utils'
import type { ResultOf } from 'gql.tada'
import type { FAQPage, Question } from 'schema-dts'
import { markets } from '#vetrina-config'
import type { Block, PageView, RichText } from '#vetrina/shared/content'
import { armsOf, opensWithHeading } from '#vetrina/shared/experiments'
import type { SiteLinkData } from '#vetrina/shared/site'
import { recordTag } from '../cache/tags'
import { catalogCards } from '../commerce/cards'
import { content } from '../content/client'
import { localesOf, valueIn } from '../content/locales'
import type { InAllLocales } from '../content/locales'
import { pagesWithIds } from '../content/page-tree'
import type { TreePage } from '../content/page-tree'
import {
  isTranslated,
  pageAt,
  PageContent,
  pathOfLine,
  pathOfPage,
  pathsOfPage,
  titleOf,
} from '../content/pages'
import { homePageId } from '../content/site'
import { plainText } from '../content/text/export'
import { explainMissingDraft } from '../draft/missing'
import { t } from '../phrases'
import { addTags, currentScope, readsOnlyParams } from '../scope'
import { PageResolver, withBlocks } from './blocks'
import { moveTo, notFound } from './define-view'
import type { ViewRequest } from './define-view'
import { extraFields } from './extensions'
import { breadcrumbList, describePage, inEveryMarket, trailTo, translationNotice } from './head'
import { siteName } from './site'
import { wishlistViewAt } from './wishlist'

interface AccordionRow {
  title: string
  body: RichText | null
}

/** A site's own block of either key may keep something else under these names. */
function blocksInside({ type, data }: Block): Block[] {
  if (type === 'layout') return (data.items ?? []) as Block[]
  if (type !== 'tab_group' || !Array.isArray(data.tabs)) return []
  const items: (Partial<Block> | undefined)[] = data.tabs.flatMap((tab) => tab?.items)
  return items.filter((item): item is Block => !!item?.type && !!item.data)
}

/** The sections, and the blocks inside their layouts and tabs. */
function everyBlockIn(sections: Block[]): Block[] {
  return sections.flatMap((block) => {
    // Search engines are shown the first arm.
    const [firstArm] = armsOf(block) ?? []
    if (firstArm) return everyBlockIn(firstArm.sections)
    return [block, ...everyBlockIn(blocksInside(block))]
  })
}

/** The rows of a page's accordions, for search engines. */
export function faqOf(sections: Block[]): FAQPage[] {
  const rows = everyBlockIn(sections)
    .filter(({ type }) => type === 'accordion')
    .flatMap(({ data }) => (data.rows ?? []) as AccordionRow[])
    .filter(({ body }) => body)
  if (!rows.length) return []

  const questions = rows.map(({ title, body }): Question => ({
    '@type': 'Question',
    'name': title,
    'acceptedAnswer': { '@type': 'Answer', 'text': plainText(body) },
  }))
  return [{ '@type': 'FAQPage', 'mainEntity': questions }]
}

/** A site's own block may keep anything under the names that we look at. */
function wordsOf(value: unknown): string {
  if (typeof value === 'string') return value
  return isStructuredText(value) ? plainText(value as unknown as RichText) : ''
}

function firstWords(sections: Block[]): string | undefined {
  return everyBlockIn(sections)
    .map(({ data }) => wordsOf(data.text) || wordsOf(data.body))
    .find(Boolean)
}

/** An ancestor that the market does not have is left out. */
function trailOf({ line }: TreePage): SiteLinkData[] {
  const locales = localesOf(currentScope().market)
  const crumbs = line.flatMap((node, index) => {
    const to = pathOfLine(line.slice(0, index + 1), locales)
    return to ? { label: titleOf(node), to } : []
  })
  return trailTo(...crumbs)
}

/** Without the markets where the page is `noindex`, since their pages name no alternates back. */
function indexedOnly(
  paths: Record<string, string>,
  seo: InAllLocales<{ noIndex: boolean | null }>,
): Record<string, string> {
  const hidden = markets.filter(({ locale }) => valueIn(seo, [locale])?.noIndex).map(({ id }) => id)
  return Object.fromEntries(Object.entries(paths).filter(([id]) => !hidden.includes(id)))
}

type PageRecord = NonNullable<ResultOf<typeof PageContent>['page']>

async function readPageRecord(id: string): Promise<PageRecord | null> {
  const { page } = await content(withBlocks(PageContent), { id })
  return page
}

async function viewOfPage(page: TreePage, record: PageRecord, path: string): Promise<PageView> {
  addTags([recordTag(page.id)])
  readsOnlyParams([])
  const resolver = new PageResolver()
  const [sections, extra] = await Promise.all([
    resolver.sections(record.sections),
    extraFields('page', page.id, resolver),
  ])
  const isHome = path === '/'
  const title = titleOf(page)
  const trail = isHome ? [] : trailOf(page)
  const breadcrumbs = isHome ? [] : [breadcrumbList(trail)]
  // Every market has a home page, in whichever locale.
  const switches = isHome ? inEveryMarket('/') : pathsOfPage(page)
  const head = describePage({
    title,
    description: firstWords(sections),
    path,
    switches,
    alternates: indexedOnly(switches, record._allSeoLocales),
    seoTags: record._seoMetaTags,
    jsonLd: [...breadcrumbs, ...faqOf(sections)],
  })
  return {
    ...head,
    ...translationNotice(isTranslated(page, currentScope().market)),
    title,
    trail,
    sections,
    opensWithHero: opensWithHeading(sections),
    extra,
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
  if (!id) return defaultHome()
  const [pages, record] = await Promise.all([pagesWithIds([id]), readPageRecord(id)])
  const [page] = pages
  if (!page || !record) return defaultHome()
  return viewOfPage(page, record, '/')
}

export async function pageView(request: ViewRequest): Promise<PageView> {
  const slugs = request.path.split('/').slice(1).map(decodeURIComponent)
  const [page, homeId] = await Promise.all([pageAt(slugs), homePageId()])
  if (!page) {
    const wishlist = await wishlistViewAt(request.path)
    return wishlist ?? notFound(await explainMissingDraft('page', slugs.at(-1) ?? ''))
  }

  const path = page.id === homeId ? '/' : pathOfPage(page)
  if (!path) notFound()
  if (decodeURIComponent(path) !== `/${slugs.join('/')}`) moveTo(path, request.query)

  const record = await readPageRecord(page.id)
  if (!record) notFound()
  return viewOfPage(page, record, path)
}
