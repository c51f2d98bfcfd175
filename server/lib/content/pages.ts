import type { FragmentOf } from 'gql.tada'
import { markets } from '#vetrina-config'
import type { Market } from '#vetrina/shared/markets'
import { pagePath } from '#vetrina/shared/paths'
import { currentScope, inMarket } from '../scope'
import { allOf, content } from './client'
import { ScheduleFields, Sections, SeoTags } from './fragments'
import { graphql } from './graphql'
import { localesOf, slugIn, valueIn } from './locales'
import { isOnSchedule } from './visibility'

const PageNode = graphql(`
  fragment PageNode on PageRecord {
    id
    _allSlugLocales {
      locale
      value
    }
    _allTitleLocales {
      locale
      value
    }
  }
`)

const PageBranch = graphql(
  `
    fragment PageBranch on PageRecord {
      ...PageNode
      ...ScheduleFields
      parent {
        ...PageNode
        parent {
          ...PageNode
          parent {
            ...PageNode
            parent {
              id
            }
          }
        }
      }
    }
  `,
  [PageNode, ScheduleFields],
)

const Pages = graphql(
  `
    query Pages($filter: PageModelFilter, $first: IntType, $skip: IntType, $locale: SiteLocale) {
      allPages(filter: $filter, first: $first, skip: $skip, orderBy: [id_ASC], locale: $locale) {
        ...PageBranch
        seo {
          noIndex
        }
        _updatedAt
      }
    }
  `,
  [PageBranch],
)

type Node = FragmentOf<typeof PageNode>
interface Branch extends Partial<Node> {
  id: string
  parent?: Branch | null
}
type PageFilter = ReturnType<typeof graphql.scalar<'PageModelFilter'>>

/** A page, with its ancestors from the top down to itself. */
export interface TreePage extends Node {
  line: Node[]
  updatedAt: string
  noindex: boolean
}

async function lineOf(branch: Branch | null | undefined, fresh: boolean): Promise<Node[]> {
  if (!branch) return []
  // A query reaches three levels up, and only the id of the fourth, which is then asked for anew.
  if (!('_allSlugLocales' in branch)) {
    const [ancestor] = await findPages({ id: { eq: branch.id } }, fresh)
    return ancestor?.line ?? []
  }
  const ancestors = await lineOf(branch.parent, fresh)
  return [...ancestors, branch as Node]
}

export async function findPages(filter: PageFilter, fresh = false): Promise<TreePage[]> {
  const pages = await allOf(async (window) => {
    const { allPages } = await content(Pages, { filter, ...window }, { fresh })
    return allPages
  })
  return Promise.all(
    pages.filter(isOnSchedule).map(async (page) => ({
      ...page,
      line: await lineOf(page, fresh),
      updatedAt: page._updatedAt,
      noindex: !!page.seo?.noIndex,
    })),
  )
}

/** An ancestor that has none of these locales lends the slug that it does have. */
export function slugsOfLine(line: Node[], locales: readonly string[]): string[] {
  return line.map((node) => {
    const ownLocales = node._allSlugLocales?.flatMap(({ locale }) => locale ?? []) ?? []
    return slugIn(node, [...locales, ...ownLocales]) ?? ''
  })
}

/** Undefined when the page at the end of the line has none of these locales. */
export function pathOfLine(line: Node[], locales: readonly string[]): string | undefined {
  const page = line.at(-1)
  if (!page || !slugIn(page, locales)) return
  return pagePath(slugsOfLine(line, locales))
}

export function pathOfPage(
  { line }: TreePage,
  market: Market = currentScope().market,
): string | undefined {
  return pathOfLine(line, localesOf(market))
}

export function isTranslated(page: TreePage, market: Market): boolean {
  return !!slugIn(page, [market.locale])
}

/** By market id, the page's path in each market whose own locale it has. */
export function pathsOfPage(page: TreePage): Record<string, string> {
  const paths: Record<string, string> = {}
  for (const market of markets) {
    const path = pathOfPage(page, market)
    if (path && isTranslated(page, market)) paths[market.id] = path
  }
  return paths
}

export function titleOf({ _allTitleLocales: titles }: Node): string {
  return valueIn(titles, localesOf(currentScope().market)) ?? titles?.[0]?.value ?? ''
}

/** The page at these slugs in the market's locale, or else in one that it falls back on. */
export async function pageAt(slugs: string[]): Promise<TreePage | undefined> {
  const { market } = currentScope()
  const locales = localesOf(market)
  const filter = { slug: { eq: slugs.at(-1) } }
  // A filter tests one locale.
  const foundByLocale = await Promise.all(
    locales.map((locale) => inMarket({ ...market, locale }, () => findPages(filter))),
  )
  const candidates = foundByLocale.flat()

  const path = pagePath(slugs)
  for (const index of locales.keys()) {
    const remainingLocales = locales.slice(index)
    const page = candidates.find(({ line }) => pathOfLine(line, remainingLocales) === path)
    if (page) return page
  }
}

export const PageContent = graphql(
  `
    query PageContent($id: ItemId, $locale: SiteLocale, $fallbackLocales: [SiteLocale!]) {
      page(filter: { id: { eq: $id } }, locale: $locale, fallbackLocales: $fallbackLocales) {
        _seoMetaTags {
          ...SeoTags
        }
        _allSeoLocales {
          locale
          value {
            noIndex
          }
        }
        sections {
          ...Sections
        }
      }
    }
  `,
  [Sections, SeoTags],
)
