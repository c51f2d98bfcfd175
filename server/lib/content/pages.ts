import { markets } from '#vetrina-config'
import type { Market } from '#vetrina/shared/markets'
import { pagePath } from '#vetrina/shared/paths'
import { currentScope } from '../scope'
import { addressHolders } from './address-holders'
import { Sections, SeoTags } from './fragments'
import { graphql } from './graphql'
import { localesOf, slugIn, valueIn } from './locales'
import { pagesWithSlug } from './page-tree'
import type { PageNames, TreePage } from './page-tree'

/** An ancestor that has none of these locales lends the slug that it does have. */
export function slugsOfLine(line: PageNames[], locales: readonly string[]): string[] {
  return line.map((node) => {
    const ownLocales = node._allSlugLocales?.flatMap(({ locale }) => locale ?? []) ?? []
    return slugIn(node, [...locales, ...ownLocales]) ?? ''
  })
}

/** Undefined when the page at the end of the line has none of these locales, or a hidden ancestor. */
export function pathOfLine(line: PageNames[], locales: readonly string[]): string | undefined {
  const page = line.at(-1)
  if (!page || !slugIn(page, locales) || line[0]?.hasHiddenParent) return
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

export function titleOf({ _allTitleLocales: titles }: PageNames): string {
  return valueIn(titles, localesOf(currentScope().market)) ?? titles?.[0]?.value ?? ''
}

/** One that was never published is the youngest. */
function timeOf(date: string | null | undefined): number {
  return date ? Date.parse(date) : Number.MAX_SAFE_INTEGER
}

/** Sorts the page that was published first to the front. */
function bySeniority(first: TreePage, second: TreePage): number {
  return (
    timeOf(first._firstPublishedAt) - timeOf(second._firstPublishedAt) ||
    timeOf(first._createdAt) - timeOf(second._createdAt) ||
    first.id.localeCompare(second.id)
  )
}

/**
 * Of pages with one address, a translated one has it before one in a fallback locale. Next comes
 * the one that has been shown there so far, and then the one that was published first.
 */
export function inOrderOfClaim<Page extends TreePage>(pages: Page[], holderId?: string): Page[] {
  const { market } = currentScope()
  const localeRank = (page: Page): number => (isTranslated(page, market) ? 0 : 1)
  const holderRank = (page: Page): number => (page.id === holderId ? 0 : 1)
  return pages.toSorted(
    (first, second) =>
      localeRank(first) - localeRank(second) ||
      holderRank(first) - holderRank(second) ||
      bySeniority(first, second),
  )
}

/**
 * The pages at these slugs in the market's locale, or else in one that it falls back on. Where
 * several clash, the one that is shown comes first.
 */
async function pagesAt(slugs: string[]): Promise<TreePage[]> {
  const locales = localesOf(currentScope().market)
  const slug = slugs.at(-1) ?? ''
  const foundByLocale = await Promise.all(locales.map((locale) => pagesWithSlug(slug, locale)))
  const candidatesById = new Map(foundByLocale.flat().map((page) => [page.id, page]))
  const candidates = [...candidatesById.values()]

  const path = pagePath(slugs)
  for (const index of locales.keys()) {
    const remainingLocales = locales.slice(index)
    const pages = candidates.filter(({ line }) => pathOfLine(line, remainingLocales) === path)
    if (!pages.length) continue
    if (pages.length === 1) return pages
    const holders = await addressHolders(currentScope().market)
    return inOrderOfClaim(pages, holders.get(path))
  }
  return []
}

export async function pageAt(slugs: string[]): Promise<TreePage | undefined> {
  const [page] = await pagesAt(slugs)
  return page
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
