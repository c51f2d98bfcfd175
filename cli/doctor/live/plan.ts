import { getOperationAST, Kind, OperationTypeNode } from 'graphql'
import type { DocumentNode } from 'graphql'
import type { Api } from '../../schema/queries'
import type { Samples } from './samples'

export type Variables = Record<string, unknown>

/** What `doctor --live` does with an operation. A test allows none of ours to be `unplanned`. */
export type Treatment =
  | { kind: 'read'; variables: Variables }
  | { kind: 'cart' }
  | { kind: 'skipped' | 'unplanned'; reason: string }

/** The throwaway cart, once it exists. */
export interface TrialCart {
  cartId: string
  lineId: string
  variantId: string
  country: string
}

const PAGE_SIZE = 5

/** In the order in which they run. The cart gets no email address, so nobody is written to. */
export const CART_STEPS: Record<string, (cart: TrialCart) => Variables> = {
  CartCreate: ({ country }) => ({ input: { buyerIdentity: { countryCode: country } } }),
  CartLinesAdd: ({ variantId }) => ({ lines: [{ merchandiseId: variantId, quantity: 1 }] }),
  CartLinesUpdate: ({ lineId }) => ({ lines: [{ id: lineId, quantity: 1 }] }),
  CartNote: () => ({ note: 'A check by vetrina doctor' }),
  CartAttributes: () => ({ attributes: [{ key: '_vetrina_doctor', value: 'true' }] }),
  CartBuyer: ({ country }) => ({ buyerIdentity: { countryCode: country } }),
  CartDiscountCodes: () => ({ codes: [] }),
  Cart: () => ({}),
  CartMoreLines: () => ({}),
  CartCheckout: () => ({}),
  CartLinesRemove: ({ lineId }) => ({ lineIds: [lineId] }),
}

const SKIPPED: Record<string, string> = {
  CartGiftCardAdd: 'it needs the code of a real gift card',
  CartGiftCardRemove: 'it needs a cart with a gift card',
  CartReadiness: 'the check of shipping rates has run it',
}

/** The variables of each Storefront read that cannot do without some. */
function storefrontVariables(samples: Samples): Record<string, Variables | undefined> {
  const { product, variant, collection, page, article } = samples
  const ofProduct = { id: product.id }
  const ofProducts = { ids: [product.id] }
  const ofCollection = { id: collection.id }
  const ofCollections = { ids: [collection.id] }
  const identifiers = [{ namespace: 'custom', key: 'material' }]
  const search = { terms: product.title }
  return {
    AdjacentVariants: { ...ofProduct, options: variant.selectedOptions },
    CartVariants: { ids: [variant.id] },
    CollectionByHandle: { handle: collection.handle },
    CollectionCards: ofCollection,
    CollectionHandle: ofCollection,
    CollectionHandles: ofCollections,
    CollectionLabels: ofCollection,
    CollectionPage: ofCollection,
    CollectionPositions: ofCollection,
    CollectionSummaries: ofCollections,
    ComplementaryCards: ofProduct,
    FirstProduct: { query: 'available_for_sale:true' },
    ListedProducts: ofProducts,
    PredictiveSearch: search,
    ProductByHandle: { handle: product.handle },
    ProductById: ofProduct,
    ProductCards: ofProducts,
    ProductKinds: ofProducts,
    ProductMetafields: { ...ofProduct, identifiers },
    ProductNames: ofProducts,
    ProductOffers: ofProducts,
    ProductStatuses: ofProducts,
    Recommendations: ofProduct,
    RecommendedOffers: { ...ofProduct, intent: 'COMPLEMENTARY' },
    ReorderVariants: { ids: [variant.id] },
    SearchPage: search,
    SearchPositions: search,
    SearchSummary: search,
    ShopArticle: { blog: article.blog.handle, handle: article.handle },
    ShopBlog: { handle: article.blog.handle },
    ShopFacts: { bodies: true },
    ShopPage: { handle: page.handle },
    ShopRedirect: { query: 'path:"/vetrina-doctor"' },
    SitemapPage: { type: 'PRODUCT', page: 1 },
    SitemapSize: { type: 'PRODUCT' },
    VariantMetafields: { id: variant.id, identifiers },
    VariantByOptions: { ...ofProduct, options: variant.selectedOptions },
    VariantOptions: { id: variant.id },
    VariantPickup: { id: variant.id },
    VariantStock: { id: variant.id },
    VariantsOfCards: { ...ofProducts, withPlans: true },
  }
}

export function nameOf(document: DocumentNode): string {
  return getOperationAST(document)?.name?.value ?? '(anonymous)'
}

export function treatmentOf(api: Api, document: DocumentNode, samples: Samples): Treatment {
  if (api === 'account') return { kind: 'skipped', reason: 'it needs a signed-in customer' }

  const name = nameOf(document)
  const isStorefront = api === 'commerce'
  if (isStorefront && name in CART_STEPS) return { kind: 'cart' }
  if (isStorefront && SKIPPED[name]) return { kind: 'skipped', reason: SKIPPED[name] }

  const operation = getOperationAST(document)
  if (operation?.operation !== OperationTypeNode.QUERY) {
    return { kind: 'unplanned', reason: 'it would change something' }
  }

  const known = isStorefront ? storefrontVariables(samples)[name] : undefined
  const variables: Variables = { ...known }
  for (const { variable, type, defaultValue } of operation.variableDefinitions ?? []) {
    const variableName = variable.name.value
    if (variableName === 'first') variables.first = PAGE_SIZE
    const isRequired = type.kind === Kind.NON_NULL_TYPE && !defaultValue
    if (isRequired && !(variableName in variables)) {
      return { kind: 'unplanned', reason: `there is no sample for $${variableName}` }
    }
  }
  return { kind: 'read', variables }
}
