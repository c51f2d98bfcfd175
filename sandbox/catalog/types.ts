/** What a shop sells, as the sandbox loads it from a product CSV or from the demo. */
export interface Catalog {
  shopName: string
  products: CatalogProduct[]
  /** Each product type also gets a collection, unless one of these has its handle. */
  collections?: CatalogCollection[]
  discounts?: CatalogDiscount[]
  pickupLocations?: CatalogLocation[]
}

export interface CatalogLocation {
  name: string
  address1: string
  city: string
  pickUpTime: string
  /** The handles of the products that it has none of. */
  without?: string[]
  translations?: Translations<{ pickUpTime: string }>
}

/** By Shopify's language code, such as `DE`. */
export type Translations<T> = Record<string, Partial<T>>

export interface CatalogImage {
  /** Absolute, or a path on the sandbox. */
  url: string
  alt: string | null
  width?: number
  height?: number
}

export interface CatalogMetafield {
  namespace: string
  key: string
  /** Shopify's type name, such as `single_line_text_field`. */
  type: string
  value: string
  translations?: Translations<{ value: string }>
}

export interface CatalogOption {
  name: string
  values: string[]
  /** A CSS hex colour for each value that has one. */
  swatches?: Record<string, string>
}

export interface CatalogVariant {
  /** One value for each of the product's options, in their order. */
  optionValues: string[]
  sku: string | null
  barcode: string | null
  /** A decimal string in the shop's currency. */
  price: string
  compareAtPrice: string | null
  /** Null when stock is not tracked. */
  quantity: number | null
  continueSelling: boolean
  grams: number
  requiresShipping: boolean
  taxable: boolean
  imageUrl: string | null
  unitPrice?: {
    quantityValue: number
    quantityUnit: string
    referenceValue: number
    referenceUnit: string
  }
  quantityRule?: { minimum: number; maximum: number | null; increment: number }
  /** Makes it a fixed bundle. A part is named by its product's handle and its variant's place. */
  components?: { handle: string; position: number; quantity: number }[]
}

export interface CatalogSellingPlanGroup {
  name: string
  plans: { name: string; interval: 'WEEK' | 'MONTH'; intervalCount: number; percentOff: number }[]
}

export interface CatalogProductText {
  handle: string
  title: string
  descriptionHtml: string
  seoTitle: string | null
  seoDescription: string | null
}

export const PRODUCT_STATUSES = ['active', 'draft', 'archived', 'unlisted'] as const

export interface CatalogProduct extends CatalogProductText {
  vendor: string
  productType: string
  tags: string[]
  status: (typeof PRODUCT_STATUSES)[number]
  published: boolean
  giftCard: boolean
  options: CatalogOption[]
  variants: CatalogVariant[]
  images: CatalogImage[]
  videos?: { alt: string; poster: CatalogImage; url: string; mimeType: string }[]
  metafields: CatalogMetafield[]
  sellingPlanGroups?: CatalogSellingPlanGroup[]
  requiresSellingPlan?: boolean
  /** Country codes where it is not sold. */
  excludedCountries?: string[]
  /** `words` translates option names and values, the product type and selling plans' names. */
  translations?: Translations<CatalogProductText & { words: Record<string, string> }>
}

export interface CatalogCollectionText {
  handle: string
  title: string
  descriptionHtml: string
}

export interface CatalogCollection extends CatalogCollectionText {
  image: CatalogImage | null
  productHandles: string[]
  translations?: Translations<CatalogCollectionText>
}

export interface CatalogDiscount {
  title: string
  /** Null for an automatic discount. */
  code: string | null
  percentOff: number
  minimumSubtotal?: string
  /** Limits it to lines of products with this tag; otherwise it applies to the order. */
  productTag?: string
  endsAt?: string
}
