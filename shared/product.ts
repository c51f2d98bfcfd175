import type { ProductExtras } from './extras'
import type { ShopImage } from './image'
import type { CardMetafields, ProductMetafields, VariantMetafields } from './metafields'
import type { Money } from './money'

export interface Pricing {
  price: Money
  /** Set only for a sale: it is above the price. */
  compareAtPrice: Money | null
  /** `per` is ready to show, such as `100 ml`. */
  unitPrice: { price: Money; per: string } | null
}

/** From Shopify's standard `reviews.rating` and `reviews.rating_count` metafields. */
export interface ProductRating {
  /** The average, to one decimal. */
  value: number
  min: number
  max: number
  /** How many reviews it is the average of, where the shop says so. */
  count?: number
}

export interface ProductCardData extends Pricing {
  id: string
  handle: string
  title: string
  vendor: string
  tags: string[]
  /** Empty when the product has none. */
  options: CardOption[]
  /** The variant that a list's filters matched, if any. Picture and price are then its own. */
  selectedOptions: SelectedOption[]
  image: ShopImage | null
  hoverImage: ShopImage | null
  /** The price is the lowest of several. */
  priceVaries: boolean
  available: boolean
  /** It is sold by subscription alone, and the price is its cheapest plan's. */
  requiresSellingPlan: boolean
  /** What to post to the cart, when the product is in stock and there is nothing to choose. */
  directAdd: { variantId: string; quantity: number } | null
  /** Only its page can sell it, as with a required engraving. `withShortcuts` sets it. */
  needsPage?: true
  /** Other variants than the one whose price is shown may save less, or nothing. */
  savingVaries?: true
  swatches?: CardSwatches
  rating?: ProductRating
  metafields: CardMetafields
  extras: ProductExtras
}

export interface CardOption {
  name: string
  values: { name: string; swatch?: Swatch }[]
}

/** The few values of one option that a card shows. */
export interface CardSwatches {
  option: string
  values: CardSwatch[]
  /** How many values are left out. */
  more?: number
}

export interface CardSwatch {
  name: string
  swatch: Swatch
  /** The card's picture while it is picked. */
  imageUrl?: string
  /** In a filtered list, the matching variant that it leads to. */
  options?: SelectedOption[]
  soldOut?: true
  /** The card shows it before anything is picked. */
  current?: true
}

export interface SelectedOption {
  name: string
  value: string
}

export interface Swatch {
  color: string | null
  imageUrl: string | null
}

export interface PickerValue {
  name: string
  /** Of the variant that this value makes with the other options as they are chosen. */
  state: 'available' | 'soldOut' | 'missing'
  swatch?: Swatch
  /** In a combined listing, the other product that this value leads to. */
  handle?: string
}

export interface PickerOption {
  name: string
  selected: string
  values: PickerValue[]
}

export interface QuantityRule {
  minimum: number
  maximum: number | null
  increment: number
}

export interface SellingPlan extends Pricing {
  id: string
  name: string
  description: string | null
}

export interface BundlePart {
  /** With its options. */
  title: string
  path: string
  image: ShopImage | null
  quantity: number
}

export interface Variant extends Pricing {
  id: string
  sku: string | null
  available: boolean
  /** It can be bought, but ships later. */
  backordered: boolean
  image: ShopImage | null
  quantityRule: QuantityRule
  sellingPlans: SellingPlan[]
  metafields: VariantMetafields
  /** Only a bundle has them. */
  parts?: BundlePart[]
}

/** Every variant of a product that has few, so that the browser can choose among them. */
export interface VariantTable {
  /** The fields in which all of them agree. */
  shared: Partial<Variant>
  /** The other fields, by the index of each option's value, such as `2,0`. */
  own: Record<string, Partial<Variant>>
  /** A sold-out variant offers one. */
  offersRestockAlert?: true
}

/** A product with one combination of its options chosen: all that buying it takes. */
export interface ProductChoice {
  id: string
  handle: string
  title: string
  vendor?: string
  image: ShopImage | null
  /** Empty when the product has none. */
  options: PickerOption[]
  /** Null when no variant has the chosen combination. */
  variant: Variant | null
  /** On the product's page and in quick shop, where it has few enough variants. */
  variantTable?: VariantTable
  isGiftCard?: true
  /** The shop takes Shop Pay. */
  offersShopPay?: true
  /** The variant is sold out, and the site can take an address to write to when it is back. */
  offersRestockAlert?: true
  /** Away from its page, the product cannot be added: it asks something of its buyer. */
  needsPage?: true
  requiresSellingPlan: boolean
  rating?: ProductRating
  metafields: ProductMetafields
  extras: ProductExtras
}

export type GalleryLayout = 'grid' | 'thumbnails'

/** `image` is the poster of a video. */
export type ProductMedia =
  | { kind: 'image'; image: ShopImage }
  | {
      kind: 'video'
      image: ShopImage | null
      alt: string | null
      sources: { url: string; mimeType: string }[]
    }
  | {
      kind: 'embed'
      image: ShopImage | null
      alt: string | null
      embedUrl: string
      pageUrl: string
    }

export type FactValue =
  | { kind: 'text'; text: string }
  | { kind: 'html'; html: string }
  | { kind: 'link'; text: string; to: string }
  | { kind: 'color'; color: string }
  | { kind: 'image'; image: ShopImage }

/** A metafield, ready to show. Long ones are folded. */
export interface ProductFact {
  label: string
  long: boolean
  values: FactValue[]
}
