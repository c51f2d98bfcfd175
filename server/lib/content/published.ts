import { markets } from '#vetrina-config'
import { reservedPatterns } from '#vetrina-routes'
import { routeAnswersAt } from '#vetrina/cms/models/route'
import type { RoutedModel } from '#vetrina/cms/models/route'
import { isShadowed } from '#vetrina/shared/paths'
import { log } from '../log'
import { currentScope } from '../scope'
import { holdersByMarket } from './address-holders'
import type { Holders } from './address-holders'
import { unlistedWithoutArticles } from './journal-groups'
import { valueIn } from './locales'
import { routedModels } from './models'
import { allPages } from './page-tree'
import type { ListedPage } from './page-tree'
import { inOrderOfClaim, isTranslated, pathOfPage, titleOf } from './pages'
import type { RecordRow } from './record-index'
import { addressOf, allRecordRows } from './records'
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

/** By path in this market, the pages whose slugs lead there. The first of each is shown. */
export function claimsByPath(pages: ListedPage[], holders?: Holders): Map<string, ListedPage[]> {
  const claims = new Map<string, ListedPage[]>()
  for (const page of pages) {
    const path = pathOfPage(page)
    if (!path) continue
    const rivals = claims.get(path)
    claims.set(path, rivals ? inOrderOfClaim([...rivals, page], holders?.get(path)) : [page])
  }
  return claims
}

function addressesOfPages(
  { pages, holders }: PublishedRecords,
  homeId: string | undefined,
): PublishedPath[] {
  const { market } = currentScope()
  const pathsById = new Map<string | undefined, string>()
  const claims = claimsByPath(pages, holders?.[market.id])
  for (const [path, [shown]] of claims) pathsById.set(shown?.id, path)
  pathsById.set(homeId, '/')

  return pages.flatMap((page) => {
    const path = pathsById.get(page.id)
    if (!path) return []
    return {
      id: page.id,
      model: 'page',
      title: titleOf(page),
      path,
      updatedAt: page._updatedAt,
      noindex: !!valueIn(page._allSeoLocales, [market.locale])?.noIndex,
      translated: isTranslated(page, market),
    }
  })
}

function withoutShadowed(pages: PublishedPath[]): PublishedPath[] {
  const shadowed = pages.filter(({ path }) => isShadowedHere(path))
  if (shadowed.length) {
    log.warn(
      { paths: shadowed.map(({ path }) => path), market: currentScope().market.id },
      'A built-in route shadows these pages. Give them other slugs',
    )
  }
  return pages.filter((page) => !shadowed.includes(page))
}

interface ModelRows {
  model: RoutedModel
  rows: RecordRow[]
}

function pathsOfModel({ model, rows }: ModelRows): PublishedPath[] {
  return rows
    .flatMap((row) => addressOf(model, row) ?? [])
    .map(({ id, title, path, updatedAt, noindex, translated }) => ({
      id,
      model: model.apiKey,
      title,
      path,
      updatedAt,
      noindex,
      translated,
    }))
}

/** The pages, and the records of every model with a route, in all locales. */
export interface PublishedRecords {
  pages: ListedPage[]
  models: ModelRows[]
  /** By market id. Needed only where pages clash. */
  holders?: Record<string, Holders>
}

/** One reading serves every market. */
export async function publishedRecords({ fresh = false } = {}): Promise<PublishedRecords> {
  const readModel = async (model: RoutedModel): Promise<ModelRows> => ({
    model,
    rows: await allRecordRows(model, fresh),
  })
  const [pages, models] = await Promise.all([
    allPages(fresh),
    Promise.all(routedModels().map(readModel)),
  ])
  return { pages, models, holders: await holdersByMarket(pages) }
}

/** Those of the records that this market's visitors can reach. */
export function pathsOf(records: PublishedRecords, homeId: string | undefined): PublishedPath[] {
  const pages = withoutShadowed(addressesOfPages(records, homeId))
  return [...pages, ...records.models.flatMap(pathsOfModel)]
}

/** As `pathsOf`, but it works out the path of one record alone. */
export function pathsWithId(
  { pages, models }: PublishedRecords,
  homeId: string | undefined,
  id: string,
): PublishedPath[] {
  const hasId = (record: { id: string }): boolean => record.id === id
  const narrowed = models.map(({ model, rows }) => ({ model, rows: rows.filter(hasId) }))
  return pathsOf({ pages: pages.filter(hasId), models: narrowed }, homeId)
}

/** Every page, and every record of a model with a route, that this market's visitors can reach. */
export async function publishedPaths(): Promise<PublishedPath[]> {
  const [records, homeId] = await Promise.all([publishedRecords(), homePageId()])
  return unlistedWithoutArticles(pathsOf(records, homeId))
}
