import { markets } from '#vetrina-config'
import { marketPath } from '#vetrina/shared/markets'
import { currentScope, inMarket } from '../scope'
import { holdersByMarket } from './address-holders'
import type { Holders } from './address-holders'
import { localesOf, slugIn } from './locales'
import { allPages } from './page-tree'
import type { ListedPage } from './page-tree'
import { slugsOfLine, titleOf } from './pages'
import { claimsByPath, isShadowedHere } from './published'
import { homePageId } from './site'

interface NamedPage {
  id: string
  title: string
}

/** A page that visitors of one market cannot reach. */
export interface AddressClash {
  /**
   * `taken`: another page had its address first. `reserved`: a route or a market answers there.
   * `hiddenParent`: a page above it is not published, so it has no address.
   */
  kind: 'taken' | 'reserved' | 'hiddenParent'
  page: NamedPage
  /** For `taken`, the page that is shown there. */
  keeper?: NamedPage
  marketId: string
  /** The locale of the slug to change. */
  locale: string
  /** With the market's prefix. For `hiddenParent`, only the slugs below that parent. */
  path: string
}

function named(page: ListedPage): NamedPage {
  return { id: page.id, title: titleOf(page) }
}

function slugLocaleOf(page: ListedPage): string | undefined {
  return localesOf(currentScope().market).find((locale) => slugIn(page, [locale]))
}

/** The clashes among these pages in the scope's market. */
export function clashesAmong(
  pages: ListedPage[],
  homeId: string | undefined,
  holders?: Holders,
): AddressClash[] {
  const { market } = currentScope()
  const clashes: AddressClash[] = []

  function add(
    kind: AddressClash['kind'],
    page: ListedPage,
    path: string,
    keeper?: NamedPage,
  ): void {
    const locale = slugLocaleOf(page)
    if (!locale || page.id === homeId) return
    clashes.push({ kind, page: named(page), keeper, marketId: market.id, locale, path })
  }

  for (const [path, claimants] of claimsByPath(pages, holders)) {
    const address = marketPath(market, path)
    const [keeper, ...others] = claimants
    if (isShadowedHere(path)) {
      for (const page of claimants) add('reserved', page, address)
    } else if (keeper) {
      // A page in a fallback locale rightly gives way to a translated one.
      const rivals = others.filter((page) => slugLocaleOf(page) === slugLocaleOf(keeper))
      for (const page of rivals) add('taken', page, address, named(keeper))
    }
  }

  for (const page of pages.filter(({ line }) => line[0]?.hasHiddenParent)) {
    add('hiddenParent', page, `…/${slugsOfLine(page.line, localesOf(market)).join('/')}`)
  }
  return clashes
}

/** In every market, from one reading of the tree: of drafts in draft mode, or else as published. */
export async function addressClashes(): Promise<AddressClash[]> {
  const [pages, homeId] = await Promise.all([allPages(), homePageId()])
  const holders = await holdersByMarket(pages)
  return markets.flatMap((market) =>
    inMarket(market, () => clashesAmong(pages, homeId, holders[market.id])),
  )
}
