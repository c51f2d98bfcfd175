import { markets } from '#vetrina-config'
import type { CollectionSummary, Listing } from '#vetrina/shared/collection'
import type { Block } from '#vetrina/shared/content'
import type { ExtraFields } from '#vetrina/shared/extensions'
import { collectionPath } from '#vetrina/shared/paths'
import { withQuery } from '#vetrina/shared/preview'
import type { SiteLinkData } from '#vetrina/shared/site'
import type { View } from '#vetrina/shared/view'
import { allCollections, collectionByHandle, collectionHandle } from '../commerce/collections'
import type { Collection } from '../commerce/collections'
import { safeHtml } from '../commerce/html'
import { catalogPage } from '../commerce/lists/catalog-list'
import { collectionPage } from '../commerce/lists/collection-list'
import type { ProductList } from '../commerce/lists/list'
import { narrowedList } from '../commerce/lists/narrowed-list'
import type { Narrowing } from '../commerce/lists/narrowing'
import { collectionHandleAbroad } from '../commerce/market-names'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { collectionEditorial } from './collection-story'
import { moveTo, notFound } from './define-view'
import type { ViewRequest } from './define-view'
import { breadcrumbList, describePage, trailTo } from './head'
import { inOtherLanguages, inOtherMarkets } from './in-markets'
import { loadListing } from './listing'
import { switchLinks } from './listing-markets'
import { narrowedPath, readNarrowing, withNarrowing } from './theme-lists'
import { placeTiles } from './tile-places'
import type { StoryTile } from './tile-places'

/** As in Shopify's themes, it is the whole catalog unless the merchant has a collection there. */
const ALL = 'all'

export interface CollectionView extends View {
  /** Absent for the whole catalog. */
  collection?: { id: string; handle: string }
  title: string
  descriptionHtml: string
  trail: SiteLinkData[]
  /** Absent when there are none. */
  sectionsAbove?: Block[]
  listing: Listing
  /** Those below the products. */
  sections: Block[]
  /** What the site's `models/collection_story/extend.ts` adds. */
  story: ExtraFields<'collection_story'>
}

export async function collectionsView(): Promise<View & { collections: CollectionSummary[] }> {
  const page = describePage({
    title: t('collection.index'),
    description: t('collection.indexDescription'),
    path: '/collections',
  })
  return { ...page, collections: await allCollections() }
}

/** This market's handle for the collection that another language has at `handle`. */
async function translatedHandle(handle: string): Promise<string | undefined> {
  // The first market's language is the shop's own, so no other can know more of `all`.
  const isShopLanguage = currentScope().market.language === markets[0]?.language
  if (handle === ALL && isShopLanguage) return undefined
  const foreign = await inOtherLanguages(() => collectionByHandle(handle))
  return foreign ? collectionHandle(foreign.id) : undefined
}

/** Null stands for the whole catalog. Another language's handle ends the view with a redirect. */
async function findCollection(handle: string, query: URLSearchParams): Promise<Collection | null> {
  const collection = await collectionByHandle(handle)
  if (collection?.handle === handle) return collection

  const ownHandle = collection?.handle ?? (await translatedHandle(handle))
  if (ownHandle && ownHandle !== handle) moveTo(collectionPath(ownHandle), query)
  return handle === ALL ? null : notFound()
}

function listOf(collection: Collection | null, narrowing: Narrowing | undefined): ProductList {
  if (narrowing) return narrowedList(collection?.id, narrowing)
  if (!collection) return catalogPage
  return (request) => collectionPage(collection.id, request)
}

/** By market id, for each market that has the collection. */
async function pathsInMarkets(
  collection: Collection | null,
  ownPath: string,
): Promise<Record<string, string>> {
  if (!collection) return Object.fromEntries(markets.map(({ id }) => [id, ownPath]))
  const home = currentScope().market
  const others = await inOtherMarkets('the collection in other markets', () =>
    collectionHandleAbroad(collection.id, home),
  )
  const paths = { [home.id]: collectionPath(collection.handle) }
  for (const [market, handle] of others) paths[market.id] = collectionPath(handle)
  return paths
}

function withTiles(listing: Listing, storyTiles: StoryTile[]): Listing {
  const tiles = placeTiles(storyTiles, { ...listing, isFiltered: listing.applied.length > 0 })
  return tiles.length ? { ...listing, tiles } : listing
}

export async function collectionView({ params, query }: ViewRequest): Promise<CollectionView> {
  const handle = params.handle ?? ''
  const narrowing = readNarrowing(handle, query)
  const vendorOrType = narrowing?.vendor ?? narrowing?.type
  const collection = vendorOrType ? null : await findCollection(handle, query)
  const plainPath = collectionPath(handle)
  const base = narrowedPath(plainPath, narrowing)
  const [list, story, plainPaths] = await Promise.all([
    loadListing(base, query, listOf(collection, narrowing)),
    collectionEditorial(collection?.id),
    pathsInMarkets(collection, plainPath),
  ])

  const { refinement, isRefined } = list
  const listing = narrowing
    ? withNarrowing(list.listing, plainPath, narrowing, refinement)
    : list.listing
  const paths = Object.fromEntries(
    Object.entries(plainPaths).map(([id, path]) => [id, narrowedPath(path, narrowing)]),
  )
  const { sections, seo } = story
  const title = vendorOrType ?? collection?.title ?? t('collection.all')
  const trail = trailTo(
    { label: t('collection.index'), to: '/collections' },
    { label: title, to: base },
  )
  const seoTitle = seo?.title || collection?.seo.title || title
  const description = seo?.description || collection?.seo.description || collection?.description
  // A later page is a page of its own, and holds other products in another market.
  const { page } = listing.paging
  const path = page > 1 ? withQuery(base, `page=${page}`) : base
  const head = describePage({
    title: page > 1 ? `${seoTitle} – ${t('listing.page', { page })}` : seoTitle,
    description: description || t('collection.description', { title }),
    path,
    alternates: page > 1 ? { [currentScope().market.id]: path } : paths,
    switches: await switchLinks(paths, refinement),
    image: seo?.image ?? collection?.image ?? listing.products[0]?.image,
    noindex: isRefined || !!narrowing || !!seo?.noIndex,
    jsonLd: [breadcrumbList(trail)],
  })
  const descriptionHtml = safeHtml(collection?.descriptionHtml ?? '')
  const identity = collection ? { id: collection.id, handle } : undefined
  return {
    ...head,
    collection: identity,
    title,
    trail,
    sectionsAbove: story.sectionsAbove.length ? story.sectionsAbove : undefined,
    listing: withTiles(listing, story.tiles),
    sections,
    story: story.extra,
    descriptionHtml,
  }
}
