import { markets } from '#vetrina-config'
import { isShadowed } from '#vetrina/shared/paths'
import { log } from '../log'
import { currentScope } from '../scope'
import { articleAddresses } from './articles'
import { findPages, pathOfPage } from './pages'
import { homePageId } from './site'
import { isTranslated } from './slugs'

export interface PublishedPath {
  id: string
  path: string
  updatedAt: string
  noindex: boolean
  /** False when the market shows it in a fallback locale. */
  translated: boolean
}

export function isShadowedHere(path: string): boolean {
  const { market } = currentScope()
  return isShadowed(
    path,
    market.prefix
      ? []
      : markets.filter(({ host }) => host === market.host).map(({ prefix }) => prefix),
  )
}

/** Every page that has an address in this market, the home page at `/`. */
export async function pageAddresses(fresh = false): Promise<PublishedPath[]> {
  const [pages, homeId] = await Promise.all([findPages({}, fresh), homePageId()])
  return pages.flatMap((page) => {
    const path = page.id === homeId ? '/' : pathOfPage(page)
    return path
      ? {
          id: page.id,
          path,
          updatedAt: page.updatedAt,
          noindex: page.noindex,
          translated: isTranslated(page, currentScope().market),
        }
      : []
  })
}

/** Every page and article that a visitor of this market can reach. */
export async function publishedPaths({ fresh = false } = {}): Promise<PublishedPath[]> {
  const [pages, articles] = await Promise.all([pageAddresses(fresh), articleAddresses({}, fresh)])
  const shadowed = pages.filter(({ path }) => isShadowedHere(path))
  if (shadowed.length)
    log.warn(
      { paths: shadowed.map(({ path }) => path), market: currentScope().market.id },
      'A built-in route shadows these pages. Give them other slugs',
    )
  return [...pages.filter((page) => !shadowed.includes(page)), ...articles]
}
