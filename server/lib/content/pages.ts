import { markets } from '#vetrina-config'
import type { Market } from '#vetrina/shared/markets'
import { pagePath } from '#vetrina/shared/paths'
import { currentScope } from '../scope'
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

/** Undefined when the page at the end of the line has none of these locales. */
export function pathOfLine(line: PageNames[], locales: readonly string[]): string | undefined {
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

export function titleOf({ _allTitleLocales: titles }: PageNames): string {
  return valueIn(titles, localesOf(currentScope().market)) ?? titles?.[0]?.value ?? ''
}

/** The page at these slugs in the market's locale, or else in one that it falls back on. */
export async function pageAt(slugs: string[]): Promise<TreePage | undefined> {
  const locales = localesOf(currentScope().market)
  const slug = slugs.at(-1) ?? ''
  const foundByLocale = await Promise.all(locales.map((locale) => pagesWithSlug(slug, locale)))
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
