import type { FragmentOf, ResultOf } from 'gql.tada'
import { allOf, content } from './client'
import { ContentIndex } from './content-index'
import { ScheduleFields } from './fragments'
import { graphql } from './graphql'
import { isKeepingContent } from './keeping'
import { enumLocale } from './locales'
import { currentScope, inMarket } from '../scope'
import { isOnSchedule } from './visibility'

/* Finds pages with their ancestors: in an index where content is kept, or else by asking. */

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

const PageTree = graphql(
  `
    query PageTree($first: IntType, $skip: IntType) {
      allPages(first: $first, skip: $skip, orderBy: [id_ASC]) {
        ...PageNode
        ...ScheduleFields
        parent {
          id
        }
        _allSeoLocales {
          locale
          value {
            noIndex
          }
        }
        _updatedAt
      }
    }
  `,
  [PageNode, ScheduleFields],
)

const Pages = graphql(
  `
    query Pages($filter: PageModelFilter, $first: IntType, $skip: IntType, $locale: SiteLocale) {
      allPages(filter: $filter, first: $first, skip: $skip, orderBy: [id_ASC], locale: $locale) {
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
    }
  `,
  [PageNode, ScheduleFields],
)

export type PageNames = FragmentOf<typeof PageNode>
type PageRow = ResultOf<typeof PageTree>['allPages'][number]
type PageFilter = ReturnType<typeof graphql.scalar<'PageModelFilter'>>

interface Branch extends Partial<PageNames> {
  id: string
  parent?: Branch | null
}

interface Child extends PageNames {
  parent: { id: string } | null
}

/** A page, with its ancestors from the top down to itself. */
export interface TreePage extends PageNames {
  line: PageNames[]
}

export type ListedPage = TreePage & PageRow

function withLine<Page extends Child>(
  page: Page,
  findById: (id: string) => Child | undefined,
): Page & TreePage {
  const line: Child[] = []
  let ancestor: Child | undefined = page
  // A tree that was rearranged while its pages were read may seem to have a cycle.
  while (ancestor && !line.includes(ancestor)) {
    line.unshift(ancestor)
    ancestor = ancestor.parent ? findById(ancestor.parent.id) : undefined
  }
  return { ...page, line }
}

function readRows(fresh = false): Promise<PageRow[]> {
  return allOf(async (window) => {
    const { allPages } = await content(PageTree, window, { fresh })
    return allPages
  })
}

/** Every page, at one call for each 500 whatever the tree's depth. The same in all markets. */
export async function allPages(fresh = false): Promise<ListedPage[]> {
  const rows = await readRows(fresh)
  const rowsById = new Map(rows.map((row) => [row.id, row]))
  return rows.filter(isOnSchedule).map((row) => withLine(row, (id) => rowsById.get(id)))
}

function idKey(id: string): string {
  return `id:${id}`
}

function slugKey(locale: string | null, slug: string | null): string {
  return `slug:${locale}:${slug}`
}

const pageIndex = new ContentIndex<PageRow, Child>({
  name: 'pages',
  read: readRows,
  entriesOf({ id, parent, _allSlugLocales, _allTitleLocales }) {
    // Without its dates, so that editing a page's sections purges no page that links to it.
    const page = { id, parent, _allSlugLocales, _allTitleLocales }
    const slugKeys = (_allSlugLocales ?? []).map(({ locale, value }) => slugKey(locale, value))
    return [idKey(id), ...slugKeys].map((key) => [key, page])
  },
})

async function indexedPages(keys: string[], { mustKnow = false } = {}): Promise<TreePage[]> {
  const find = await pageIndex.open({ mustKnow })
  const findById = (id: string): Child | undefined => find(idKey(id))[0]
  return keys.flatMap((key) => find(key)).map((page) => withLine(page, findById))
}

async function lineOf(branch: Branch | null | undefined): Promise<PageNames[]> {
  if (!branch) return []
  // A query reaches three levels up, and only the id of the fourth, which is then asked for anew.
  if (!('_allSlugLocales' in branch)) {
    const [ancestor] = await askForPages({ id: { eq: branch.id } })
    return ancestor?.line ?? []
  }
  const ancestors = await lineOf(branch.parent)
  return [...ancestors, branch as PageNames]
}

async function askForPages(filter: PageFilter): Promise<TreePage[]> {
  const pages = await allOf(async (window) => {
    const answer = await content(Pages, { filter, ...window })
    return answer.allPages
  })
  return Promise.all(
    pages.filter(isOnSchedule).map(async (page) => ({ ...page, line: await lineOf(page) })),
  )
}

export function pagesWithIds(ids: string[]): Promise<TreePage[]> {
  if (isKeepingContent()) return indexedPages(ids.map(idKey))
  return askForPages({ id: { in: ids } })
}

/** The pages, anywhere in the tree, that have this slug in this one locale. */
export function pagesWithSlug(slug: string, locale: string): Promise<TreePage[]> {
  if (isKeepingContent())
    return indexedPages([slugKey(enumLocale(locale), slug)], { mustKnow: true })
  return inMarket({ ...currentScope().market, locale }, () => askForPages({ slug: { eq: slug } }))
}
