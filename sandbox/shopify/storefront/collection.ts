import type { ApiObject } from '../graphql/api'
import { connection } from '../graphql/connection'
import type { ListArgs, PageArgs } from '../graphql/connection'
import { collectionText } from '../store/collection'
import type { Collection } from '../store/collection'
import type { ProductFilter } from '../store/filters'
import { gid } from '../store/ids'
import { compileQuery, timeKey, wordsKey } from '../store/query-syntax'
import { compareText, plainTextField } from '../store/text'
import { filteredListing, productConnection } from './listing'
import { imageNode } from './media'
import { NO_METAFIELDS } from './metafields'
import type { View } from './view'

const MAX_PRODUCTS_FOR_FILTERS = 5000

interface MemberArgs extends ListArgs {
  filters?: ProductFilter[] | null
}

function memberConnection(collection: Collection, args: MemberArgs, view: View): ApiObject {
  const source = {
    key: ['collection', collection.id],
    load: () => view.shop.shelf.listedAmong(collection.productIds, view.country),
    maxForFilters: MAX_PRODUCTS_FOR_FILTERS,
  }
  const choices = { filters: args.filters ?? [], sortKey: args.sortKey }
  return productConnection(filteredListing(source, choices, view), args, view)
}

export function collectionNode(collection: Collection, view: View): ApiObject {
  const { handle, title, descriptionHtml } = collectionText(collection, view.language)
  return {
    __typename: 'Collection',
    id: gid('Collection', collection.id),
    handle,
    title,
    descriptionHtml,
    description: plainTextField(descriptionHtml),
    image: () => imageNode(collection.image, view.shop.origin, 'CollectionImage'),
    seo: { title: null, description: null },
    updatedAt: collection.updatedAt,
    onlineStoreUrl: null,
    trackingParameters: null,
    products: (args: MemberArgs) => memberConnection(collection, args, view),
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
  const matches = compileQuery<Collection>(args.query, {
    default: wordsKey(titleOf),
    title: wordsKey(titleOf),
    updated_at: timeKey((collection) => collection.updatedAt),
  })
  const found = view.shop.shelf.collections.filter(matches)
  if (args.sortKey === 'TITLE') found.sort((a, b) => compareText(titleOf(a), titleOf(b)))
  if (args.sortKey === 'UPDATED_AT') found.sort((a, b) => compareText(a.updatedAt, b.updatedAt))
  return collectionConnection(found, args, view)
}
