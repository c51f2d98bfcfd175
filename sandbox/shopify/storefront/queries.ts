import type { ApiObject } from '../graphql/api'
import { connection, emptyConnection } from '../graphql/connection'
import type { ListArgs, PageArgs } from '../graphql/connection'
import { API_VERSION } from '../graphql/endpoint'
import { invalidArguments, notImplemented } from '../graphql/errors'
import { numberIn, splitPartId } from '../store/ids'
import type { Product } from '../store/product'
import { compareText } from '../store/text'
import { allCollections, collectionNode } from './collection'
import { contentFields } from './content'
import type { LookUp } from './content'
import { allProducts, productConnection } from './listing'
import { mediaNodes } from './media'
import { productNode } from './product'
import { predictiveSearch, recommendations, search } from './search'
import type { PredictiveArgs, SearchArgs } from './search'
import { localizationNode, menuNode, PAYMENT_SETTINGS, shopNode } from './shop'
import { sitemapNode } from './sitemap'
import { variantNode } from './variant'
import type { View } from './view'

function requireOne({ id, handle }: LookUp): void {
  if ((id == null) === (handle == null))
    throw invalidArguments('Exactly one of the id and the handle must be given.')
}

function findProduct(
  args: LookUp,
  { shop: { shelf }, country, language }: View,
): Product | undefined {
  requireOne(args)
  return args.id
    ? shelf.product(numberIn(args.id, 'Product'), country)
    : shelf.productByHandle(args.handle!, country, language)
}

function findCollection(args: LookUp, view: View): ApiObject | null {
  requireOne(args)
  const { shelf } = view.shop
  return collectionNode(
    args.id
      ? shelf.collection(numberIn(args.id, 'Collection'))
      : shelf.collectionByHandle(args.handle!, view.language),
    view,
  )
}

function findNode(id: string, view: View): ApiObject | null {
  const type = id.split('/')[3]!
  const { productId, position } = splitPartId(numberIn(id, type))
  const owner = view.shop.shelf.product(productId, view.country)
  switch (type) {
    case 'Product':
      return productNode(findProduct({ id }, view), view)
    case 'ProductVariant':
      return owner ? variantNode(owner, owner.variants[position], view) : null
    case 'MediaImage':
    case 'Video':
      return (owner && mediaNodes(owner, view.shop.origin).find((media) => media.id === id)) ?? null
    case 'Collection':
      return findCollection({ id }, view)
    case 'Page':
      return contentFields(view).page({ id })
    case 'Blog':
      return contentFields(view).blog({ id })
    case 'Article':
      return contentFields(view).article({ id })
    default:
      throw notImplemented(`node look-ups of the type ${type}`)
  }
}

export function queryFields(view: View): ApiObject {
  const {
    shop: { shelf },
    country,
  } = view
  const product = (args: LookUp): ApiObject | null => productNode(findProduct(args, view), view)
  const collection = (args: LookUp): ApiObject | null => findCollection(args, view)
  const distinct =
    (name: string, read: (product: Product) => string | string[]) =>
    (args: PageArgs): ApiObject =>
      connection(
        shelf.derive([name, country.isoCode], () =>
          [...new Set(shelf.listed(country).flatMap(read))].filter(Boolean).sort(compareText),
        ),
        args,
      )

  return {
    product,
    productByHandle: product,
    products: (args: ListArgs) => productConnection(allProducts(view, args), args, view),
    productTags: distinct('tags', ({ tags }) => tags),
    productTypes: distinct('types', ({ productType }) => productType),
    productRecommendations: (args: {
      productId?: string | null
      productHandle?: string | null
      intent?: string | null
    }) => {
      const found = findProduct({ id: args.productId, handle: args.productHandle }, view)
      return found
        ? recommendations(found, args.intent, view).map((other) => productNode(other, view))
        : null
    },
    collection,
    collectionByHandle: collection,
    collections: (args: ListArgs) => allCollections(args, view),
    search: (args: SearchArgs) => search(args, view),
    predictiveSearch: (args: PredictiveArgs) => predictiveSearch(args, view),
    node: ({ id }: { id: string }) => findNode(id, view),
    nodes: ({ ids }: { ids: string[] }) => ids.map((id) => findNode(id, view)),
    shop: () => shopNode(view),
    localization: () => localizationNode(view),
    menu: ({ handle }: { handle: string }) => menuNode(handle, view),
    sitemap: ({ type }: { type: string }) => sitemapNode(type, view),
    paymentSettings: PAYMENT_SETTINGS,
    publicApiVersions: [{ handle: API_VERSION, displayName: API_VERSION, supported: true }],
    locations: emptyConnection,
    ...contentFields(view),
  }
}
