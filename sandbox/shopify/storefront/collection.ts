import type { ApiObject } from '../graphql/api'
import { connection } from '../graphql/connection'
import type { ListArgs, PageArgs } from '../graphql/connection'
import { collectionText } from '../store/collection'
import type { Collection } from '../store/collection'
import type { ProductFilter } from '../store/filters'
import { gid } from '../store/ids'
import { compileQuery, timeKey, wordsKey } from '../store/query-syntax'
import { compareText, plainText } from '../store/text'
import { productConnection, refine } from './listing'
import { imageNode } from './media'
import { NO_METAFIELDS } from './metafields'
import type { View } from './view'

const MAX_FILTERED_PRODUCTS = 5000

export function collectionNode(collection: Collection | undefined, view: View): ApiObject | null {
  if (!collection) return null
  const { handle, title, descriptionHtml } = collectionText(collection, view.language)
  return {
    __typename: 'Collection',
    id: gid('Collection', collection.id),
    handle,
    title,
    descriptionHtml,
    description: ({ truncateAt }: { truncateAt?: number | null }) =>
      plainText(descriptionHtml, truncateAt),
    image: () => imageNode(collection.image, view.shop.origin, 'CollectionImage'),
    seo: { title: null, description: null },
    updatedAt: collection.updatedAt,
    onlineStoreUrl: null,
    trackingParameters: null,
    products: (args: ListArgs & { filters?: ProductFilter[] | null }) => {
      const members = refine(
        view,
        ['collection', collection.id],
        () => view.shop.shelf.listedAmong(collection.productIds, view.country),
        args.filters ?? [],
        args.sortKey,
      )
      return productConnection(
        members.products,
        args,
        view,
        members.all.length > MAX_FILTERED_PRODUCTS ? undefined : members.filters,
      )
    },
    ...NO_METAFIELDS,
  }
}

export function collectionConnection(
  collections: Collection[],
  args: PageArgs,
  view: View,
): ApiObject {
  return {
    ...connection(collections, args, (collection) => collectionNode(collection, view)),
    totalCount: String(collections.length),
  }
}

export function allCollections(args: ListArgs, view: View): ApiObject {
  const titleOf = (collection: Collection): string =>
    collectionText(collection, view.language).title
  const found = view.shop.shelf.collections.filter(
    compileQuery(args.query, {
      default: wordsKey(titleOf),
      title: wordsKey(titleOf),
      updated_at: timeKey<Collection>((collection) => collection.updatedAt),
    }),
  )
  if (args.sortKey === 'TITLE') found.sort((a, b) => compareText(titleOf(a), titleOf(b)))
  if (args.sortKey === 'UPDATED_AT') found.sort((a, b) => compareText(a.updatedAt, b.updatedAt))
  return collectionConnection(found, args, view)
}
