import { markets } from '#vetrina-config'
import { reservedPatterns } from '#vetrina-routes'
import { routeAnswersAt } from '#vetrina/cms/models/route'
import type { RoutedModel } from '#vetrina/cms/models/route'
import { isShadowed } from '#vetrina/shared/paths'
import { log } from '../log'
import { currentScope } from '../scope'
import { unlistedWithoutArticles } from './journal-groups'
import { routedModels } from './models'
import { findPages, isTranslated, pathOfPage, titleOf } from './pages'
import { recordAddresses } from './records'
import { homePageId } from './site'

export interface PublishedPath {
  id: string
  /** The API key of the record's model. */
  model: string
  title: string
  path: string
  updatedAt: string
  noindex: boolean
  /** False when the market shows it in a fallback locale. */
  translated: boolean
}

/** The prefixes that take a path away from this market. Only a host's root market loses any. */
function otherMarketPrefixes(): string[] {
  const { market } = currentScope()
  if (market.prefix) return []
  return markets.filter(({ host }) => host === market.host).map(({ prefix }) => prefix)
}

/** Whether a route or another market answers at this path, so that no page of the tree can. */
export function isShadowedHere(path: string): boolean {
  if (isShadowed(path, otherMarketPrefixes(), reservedPatterns)) return true
  return routedModels().some(({ route }) => routeAnswersAt(route, path))
}

/** Every page that has an address in this market, the home page at `/`. */
export async function pageAddresses(fresh = false): Promise<PublishedPath[]> {
  const [pages, homeId] = await Promise.all([findPages({}, fresh), homePageId()])
  return pages.flatMap((page) => {
    const { id, updatedAt, noindex } = page
    const path = id === homeId ? '/' : pathOfPage(page)
    if (!path) return []
    const translated = isTranslated(page, currentScope().market)
    return { id, model: 'page', title: titleOf(page), path, updatedAt, noindex, translated }
  })
}

async function reachablePages(fresh: boolean): Promise<PublishedPath[]> {
  const pages = await pageAddresses(fresh)
  const shadowed = pages.filter(({ path }) => isShadowedHere(path))
  if (shadowed.length) {
    log.warn(
      { paths: shadowed.map(({ path }) => path), market: currentScope().market.id },
      'A built-in route shadows these pages. Give them other slugs',
    )
  }
  return pages.filter((page) => !shadowed.includes(page))
}

async function pathsOfModel(model: RoutedModel, fresh: boolean): Promise<PublishedPath[]> {
  const records = await recordAddresses(model, {}, { fresh })
  return records.map(({ id, title, path, updatedAt, noindex, translated }) => ({
    id,
    model: model.apiKey,
    title,
    path,
    updatedAt,
    noindex,
    translated,
  }))
}

/** Every page, and every record of a model with a route, that this market's visitors can reach. */
export async function publishedPaths({ fresh = false } = {}): Promise<PublishedPath[]> {
  const pathsByModel = await Promise.all([
    reachablePages(fresh),
    ...routedModels().map((model) => pathsOfModel(model, fresh)),
  ])
  return unlistedWithoutArticles(pathsByModel.flat(), { fresh })
}
