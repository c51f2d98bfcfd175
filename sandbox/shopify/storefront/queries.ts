import type { ApiObject } from '../graphql/api'
import { connection, emptyConnection } from '../graphql/connection'
import type { ListArgs, PageArgs } from '../graphql/connection'
import { invalidArguments, notImplemented } from '../graphql/errors'
import { SUPPORTED_VERSIONS } from '../graphql/versions'
import { numberIn, parseGid, splitPartId } from '../store/ids'
import type { Product } from '../store/product'
import { compareText } from '../store/text'
import { allCollections, collectionNode } from './collection'
import { contentFields, findArticle, findBlog, findPage } from './content'
import type { LookUp } from './content'
import { allProducts, productConnection } from './listing'
import { mediaNodes } from './media'
import { menuNode } from './menus'
import { productNode } from './product'
import { recommendations } from './recommendations'
import { predictiveSearch, search } from './search'
import type { PredictiveArgs, SearchArgs } from './search'
import { localizationNode, paymentSettingsNode, shopNode } from './shop'
import { sitemapNode } from './sitemap'
import { variantNode } from './variant'
import type { View } from './view'

interface RecommendationArgs {
  productId?: string | null
  productHandle?: string | null
  intent?: string | null
}

function requireIdOrHandle({ id, handle }: LookUp): void {
  const given = [id, handle].filter((value) => value != null)
  if (given.length !== 1) {
    throw invalidArguments('Exactly one of the id and the handle must be given.')
  }
}

function lookUpProduct(args: LookUp, { shop, country, language }: View): Product | undefined {
  requireIdOrHandle(args)
  if (args.id) return shop.shelf.product(numberIn(args.id, 'Product'), country)
  return shop.shelf.productByHandle(args.handle ?? '', country, language)
}

function findProduct(args: LookUp, view: View): ApiObject | null {
  const product = lookUpProduct(args, view)
  return product ? productNode(product, view) : null
}

function findCollection(args: LookUp, view: View): ApiObject | null {
  requireIdOrHandle(args)
  const { shelf } = view.shop
  const collection = args.id
    ? shelf.collection(numberIn(args.id, 'Collection'))
    : shelf.collectionByHandle(args.handle ?? '', view.language)
  return collection ? collectionNode(collection, view) : null
}

function findVariant(id: string, view: View): ApiObject | null {
  const { productId, position } = splitPartId(parseGid(id).number)
  const product = view.shop.shelf.product(productId, view.country)
  const variant = product?.variants[position]
  return variant ? variantNode(product, variant, view) : null
}

function findMedia(id: string, view: View): ApiObject | null {
  const { productId } = splitPartId(parseGid(id).number)
  const product = view.shop.shelf.product(productId, view.country)
  if (!product) return null
  return mediaNodes(product, view.shop.origin).find((media) => media.id === id) ?? null
}

function findNode(id: string, view: View): ApiObject | null {
  const { type } = parseGid(id)
  switch (type) {
    case 'Product':
      return findProduct({ id }, view)
    case 'ProductVariant':
      return findVariant(id, view)
    case 'MediaImage':
    case 'Video':
      return findMedia(id, view)
    case 'Collection':
      return findCollection({ id }, view)
    case 'Page':
      return findPage({ id }, view)
    case 'Blog':
      return findBlog({ id }, view)
    case 'Article':
      return findArticle({ id }, view)
    default:
      throw notImplemented(`node look-ups of the type ${type}`)
  }
}

function productRecommendations(args: RecommendationArgs, view: View): ApiObject[] | null {
  const product = lookUpProduct({ id: args.productId, handle: args.productHandle }, view)
  if (!product) return null
  return recommendations(product, args.intent, view).map((other) => productNode(other, view))
}

/** Every value that a field has among the listed products, in alphabetical order. */
function distinctValues(field: 'tags' | 'productType', { shop, country }: View): string[] {
  return shop.shelf.cached([field, country.isoCode], () => {
    const values = new Set(shop.shelf.listed(country).flatMap((product) => product[field]))
    return [...values].filter(Boolean).sort(compareText)
  })
}

/** The fields of `QueryRoot`, apart from `cart`. */
export function queryFields(view: View): ApiObject {
  return {
    product: (args: LookUp) => findProduct(args, view),
    productByHandle: (args: LookUp) => findProduct(args, view),
    products(args: ListArgs) {
      // Only collections and searches offer filters.
      const listing = { products: allProducts(view, args), filters: () => [] }
      return productConnection(listing, args, view)
    },
    productTags: (args: PageArgs) => connection(distinctValues('tags', view), args),
    productTypes: (args: PageArgs) => connection(distinctValues('productType', view), args),
    productRecommendations: (args: RecommendationArgs) => productRecommendations(args, view),
    collection: (args: LookUp) => findCollection(args, view),
    collectionByHandle: (args: LookUp) => findCollection(args, view),
    collections: (args: ListArgs) => allCollections(args, view),
    search: (args: SearchArgs) => search(args, view),
    predictiveSearch: (args: PredictiveArgs) => predictiveSearch(args, view),
    node: ({ id }: { id: string }) => findNode(id, view),
    nodes: ({ ids }: { ids: string[] }) => ids.map((id) => findNode(id, view)),
    shop: () => shopNode(view),
    localization: () => localizationNode(view),
    menu: ({ handle }: { handle: string }) => menuNode(handle, view),
    sitemap: ({ type }: { type: string }) => sitemapNode(type, view),
    paymentSettings: () => paymentSettingsNode(view),
    publicApiVersions: () =>
      SUPPORTED_VERSIONS.map((handle) => ({ handle, displayName: handle, supported: true })),
    locations: emptyConnection,
    ...contentFields(view),
  }
}
