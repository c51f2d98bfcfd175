import type { FragmentOf } from 'gql.tada'
import type { Market } from '#vetrina/shared/markets'
import { pagePath } from '#vetrina/shared/paths'
import { currentScope, inMarket } from '../scope'
import { allOf, content } from './client'
import { ScheduleFields, Sections, SeoTags } from './fragments'
import { graphql } from './graphql'
import { localesOf, slugIn, valueIn } from './slugs'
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
  // A query reaches three levels up. A deeper page costs one more for each four.
  if (!('_allSlugLocales' in branch))
    return (await findPages({ id: { eq: branch.id } }, fresh))[0]?.line ?? []
  return [...(await lineOf(branch.parent, fresh)), branch as Node]
}

export async function findPages(filter: PageFilter, fresh = false): Promise<TreePage[]> {
  const pages = await allOf(
    async (window) => (await content(Pages, { filter, ...window }, { fresh })).allPages,
  )
  return Promise.all(
    pages.filter(isOnSchedule).map(async (page) => ({
      ...page,
      line: await lineOf(page, fresh),
      updatedAt: page._updatedAt,
      noindex: !!page.seo?.noIndex,
    })),
  )
}

/** Undefined when the page has none of these locales. An ancestor that has none lends the slug that it does have. */
export function pathOfLine(line: Node[], locales: readonly string[]): string | undefined {
  const anyLocale = (node: Node): string[] => [
    ...locales,
    ...(node._allSlugLocales?.map(({ locale }) => locale!) ?? []),
  ]
  return (
    slugIn(line.at(-1)!, locales) && pagePath(line.map((node) => slugIn(node, anyLocale(node))!))
  )
}

export function pathOfPage(
  { line }: TreePage,
  market: Market = currentScope().market,
): string | undefined {
  return pathOfLine(line, localesOf(market))
}

export function titleOf({ _allTitleLocales: titles }: Node): string {
  return valueIn(titles, localesOf(currentScope().market)) ?? titles?.[0]?.value ?? ''
}

/** The page at these slugs in the market's locale, or else in one that it falls back on. */
export async function pageAt(slugs: string[]): Promise<TreePage | undefined> {
  const { market } = currentScope()
  const locales = localesOf(market)
  // A filter tests one locale.
  const candidates = (
    await Promise.all(
      locales.map((locale) =>
        inMarket({ ...market, locale }, () => findPages({ slug: { eq: slugs.at(-1) } })),
      ),
    )
  ).flat()
  return locales
    .map((_, skipped) =>
      candidates.find(({ line }) => pathOfLine(line, locales.slice(skipped)) === pagePath(slugs)),
    )
    .find(Boolean)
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
