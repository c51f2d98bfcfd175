import type { CollectionSummary, Listing } from '#vetrina/shared/collection'
import type { Block } from '#vetrina/shared/content'
import { collectionPath } from '#vetrina/shared/paths'
import { withQuery } from '#vetrina/shared/preview'
import type { SiteLinkData } from '#vetrina/shared/site'
import type { ExtraFields } from '#vetrina/shared/extensions'
import type { View } from '#vetrina/shared/view'
import { allCollections, collectionByHandle, collectionHandle } from '../commerce/collections'
import { safeHtml } from '../commerce/html'
import { catalogList, collectionList } from '../commerce/lists'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { moveTo, notFound } from './define-view'
import type { ViewRequest } from './define-view'
import { breadcrumbList, describePage, trailTo } from './head'
import { inOtherLanguages, inOtherMarkets } from './in-markets'
import { loadListing } from './listing'
import { collectionSections } from './stories'

export interface CollectionView extends View {
  title: string
  descriptionHtml: string
  trail: SiteLinkData[]
  listing: Listing
  sections: Block[]
  /** What the site's `models/collection_story/extend.ts` adds. */
  story: ExtraFields<'collection_story'>
}

export async function collectionsView(): Promise<View & { collections: CollectionSummary[] }> {
  return {
    ...describePage({
      title: t('collection.index'),
      description: t('collection.indexDescription'),
      path: '/collections',
    }),
    collections: await allCollections(),
  }
}

export async function collectionView({
  params: { handle = '' },
  query,
}: ViewRequest): Promise<CollectionView> {
  const collection = handle === 'all' ? undefined : await collectionByHandle(handle)
  if (collection === null) {
    const foreign = await inOtherLanguages(() => collectionByHandle(handle))
    const own = foreign && (await collectionHandle(foreign.id))
    return own && own !== handle ? moveTo(collectionPath(own), query) : notFound()
  }
  if (collection && collection.handle !== handle) moveTo(collectionPath(collection.handle), query)
  const base = collectionPath(handle)
  const [{ listing, pageQuery, isRefined }, { sections, seo, extra }, handles] = await Promise.all([
    loadListing(base, query, (filtering, sort) =>
      collection ? collectionList(collection.id, filtering, sort) : catalogList(filtering, sort),
    ),
    collectionSections(collection?.id),
    inOtherMarkets('the collection in other markets', async () =>
      collection ? collectionHandle(collection.id) : handle,
    ),
  ])
  const title = collection?.title ?? t('collection.all')
  const trail = trailTo(
    { label: t('collection.index'), to: '/collections' },
    { label: title, to: base },
  )
  const path = withQuery(base, pageQuery)
  const switches = Object.fromEntries([
    [currentScope().market.id, base],
    ...handles.map(([market, own]) => [market.id, collectionPath(own)]),
  ])
  const head = describePage({
    title:
      (seo?.title || collection?.seo.title || title) +
      (pageQuery && ` – ${t('listing.page', { page: listing.paging.page })}`),
    description:
      seo?.description ||
      collection?.seo.description ||
      collection?.description ||
      t('collection.description', { title }),
    path,
    switches,
    alternates: pageQuery ? { [currentScope().market.id]: path } : switches,
    image: seo?.image ?? collection?.image ?? listing.products[0]?.image,
    noindex: isRefined || !!seo?.noIndex,
    jsonLd: [breadcrumbList(trail)],
  })
  return {
    ...head,
    title,
    trail,
    listing,
    sections,
    story: extra,
    descriptionHtml: safeHtml(collection?.descriptionHtml ?? ''),
  }
}
