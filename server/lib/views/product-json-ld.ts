import type {
  AggregateRating,
  ItemAvailability,
  Offer,
  ProductGroup,
  Product as ProductLd,
} from 'schema-dts'
import type { Money } from '#vetrina/shared/money'
import type { ProductRating, SelectedOption } from '#vetrina/shared/product'
import type { OfferedVariant } from '../commerce/offered-variants'
import { kindOfOption } from '../commerce/option-kinds'
import type { OptionKind } from '../commerce/option-kinds'
import type { Product } from '../commerce/products'

/** Google's limits for merchant listings, in characters. */
const MAX_LENGTH = { name: 150, description: 5000, brand: 70, sku: 50, optionValue: 100 }
const MAX_IMAGES = 10
const GTIN = /^(?:\d{8}|\d{12,14})$/

type DescribedProduct = Pick<
  Product,
  | 'id'
  | 'title'
  | 'description'
  | 'vendor'
  | 'media'
  | 'requiresSellingPlan'
  | 'options'
  | 'offeredVariants'
>

interface ProductPage {
  /** The variant that the page opens with. */
  variant: OfferedVariant
  /** Only where the page shows it, as Google's guidelines demand. */
  rating?: ProductRating
  /** The page's full address, with these options chosen. */
  urlOf: (options: SelectedOption[]) => string
}

/** One line of valid Unicode, cut between characters. Undefined when nothing is left. */
function plainText(text: string, maxLength: number): string | undefined {
  const line = text.replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ').trim()
  return [...line].slice(0, maxLength).join('').trimEnd() || undefined
}

/** A SKU may hold no white space. A long one is left out: cut short, it could be another's. */
function validSku(sku: string | null): string | undefined {
  const compact = (sku ?? '').replace(/[\s\p{C}]+/gu, '')
  return compact && compact.length <= MAX_LENGTH.sku ? compact : undefined
}

function availabilityOf(variant: OfferedVariant): ItemAvailability {
  if (variant.backordered) return 'https://schema.org/BackOrder'
  return variant.available ? 'https://schema.org/InStock' : 'https://schema.org/OutOfStock'
}

/** The price that the page opens with: for a subscription-only product, its first plan's. */
function offeredPrice(product: DescribedProduct, variant: OfferedVariant): Money {
  const plan = product.requiresSellingPlan ? variant.sellingPlans[0] : undefined
  return (plan ?? variant).price
}

function numberIn(gid: string): string {
  return gid.slice(gid.lastIndexOf('/') + 1)
}

/** A barcode field holds anything, so only one whose check digit is right passes for a GTIN. */
function validGtin(barcode: string | null | undefined): string | undefined {
  const code = barcode?.trim() ?? ''
  if (!GTIN.test(code)) return undefined
  const weighted = [...code].reverse().map((digit, index) => Number(digit) * (index % 2 ? 3 : 1))
  const sum = weighted.reduce((total, value) => total + value, 0)
  return sum % 10 === 0 ? code : undefined
}

function offerOf(product: DescribedProduct, variant: OfferedVariant, url: string): Offer {
  const price = offeredPrice(product, variant)
  return {
    '@type': 'Offer',
    url,
    'price': price.amount,
    'priceCurrency': price.currencyCode,
    'availability': availabilityOf(variant),
  }
}

/** Google takes no rating without a count. */
function aggregateRatingOf(rating: ProductRating | undefined): AggregateRating | undefined {
  if (!rating?.count) return undefined
  return {
    '@type': 'AggregateRating',
    'ratingValue': rating.value,
    'worstRating': rating.min,
    'bestRating': rating.max,
    'ratingCount': rating.count,
  }
}

/** By option name, for the options that Google has a property for. The first of a kind counts. */
function optionKinds({ options }: DescribedProduct): Map<string, OptionKind> {
  const kinds = new Map<string, OptionKind>()
  for (const { name, values } of options) {
    const hasColors = values.some(({ swatch }) => swatch?.color)
    const kind = kindOfOption(name) ?? (hasColors ? 'color' : undefined)
    if (kind && ![...kinds.values()].includes(kind)) kinds.set(name, kind)
  }
  return kinds
}

/** The page's own variant leads, wherever it stands among them. A free one can have no offer. */
function listedVariants(product: DescribedProduct, shown: OfferedVariant): OfferedVariant[] {
  const own = product.offeredVariants.find(({ id }) => id === shown.id) ?? shown
  const others = product.offeredVariants.filter((variant) => variant !== own)
  return [own, ...others].filter((variant) => Number(offeredPrice(product, variant).amount) > 0)
}

/** Each variant needs an id of its own. Shopify's number stands in for a missing or shared SKU. */
function uniqueSku(variant: OfferedVariant, variants: OfferedVariant[]): string {
  const sku = validSku(variant.sku)
  const isShared = variants.some((other) => other !== variant && validSku(other.sku) === sku)
  return sku && !isShared ? sku : numberIn(variant.id)
}

function describeVariants(
  product: DescribedProduct,
  variants: OfferedVariant[],
  { urlOf }: ProductPage,
): ProductLd[] {
  const kinds = optionKinds(product)
  return variants.map((variant) => {
    const properties: Partial<Record<OptionKind, string>> = {}
    for (const { name, value } of variant.options) {
      const kind = kinds.get(name)
      if (kind) properties[kind] = plainText(value, MAX_LENGTH.optionValue)
    }
    const values = variant.options.map(({ value }) => value).join(' / ')
    return {
      '@type': 'Product',
      'name': plainText(`${product.title} – ${values}`, MAX_LENGTH.name),
      'sku': uniqueSku(variant, variants),
      'gtin': validGtin(variant.barcode),
      'image': variant.image?.url,
      ...properties,
      'offers': offerOf(product, variant, urlOf(variant.options)),
    }
  })
}

/**
 * A `ProductGroup` for a product with variants, and a `Product` for one without. A merchant listing
 * needs an offer above zero, and Google reports one that has none, so a free product gets neither.
 */
export function productJsonLd(
  product: DescribedProduct,
  page: ProductPage,
): ProductLd | ProductGroup | undefined {
  const variants = listedVariants(product, page.variant)
  const [first] = variants
  if (!first) return undefined

  const images = product.media.flatMap((media) => (media.kind === 'image' ? media.image.url : []))
  const brand = plainText(product.vendor, MAX_LENGTH.brand)
  const url = page.urlOf([])
  const common = {
    name: plainText(product.title, MAX_LENGTH.name),
    description: plainText(product.description, MAX_LENGTH.description),
    image: images.length ? images.slice(0, MAX_IMAGES) : undefined,
    brand: brand ? ({ '@type': 'Brand', 'name': brand } as const) : undefined,
    url,
    aggregateRating: aggregateRatingOf(page.rating),
  }
  if (product.offeredVariants.length <= 1) {
    return {
      '@type': 'Product',
      ...common,
      'sku': validSku(first.sku),
      'gtin': validGtin(first.barcode),
      'offers': offerOf(product, first, url),
    }
  }

  const variesBy = [...optionKinds(product).values()].map((kind) => `https://schema.org/${kind}`)
  return {
    '@type': 'ProductGroup',
    ...common,
    'productGroupID': numberIn(product.id),
    'variesBy': variesBy.length ? variesBy : undefined,
    'hasVariant': describeVariants(product, variants, page),
  }
}
