import type { ItemAvailability, Product as ProductLd } from 'schema-dts'
import type { Money } from '#vetrina/shared/money'
import type { Variant } from '#vetrina/shared/product'
import type { Product } from '../commerce/products'

/** Google's limits for merchant listings, in characters. */
const MAX_LENGTH = { name: 150, description: 5000, brand: 70, sku: 50 }
const MAX_IMAGES = 10

type DescribedProduct = Pick<
  Product,
  'title' | 'description' | 'vendor' | 'media' | 'requiresSellingPlan'
>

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

function availabilityOf(variant: Variant): ItemAvailability {
  if (variant.backordered) return 'https://schema.org/BackOrder'
  return variant.available ? 'https://schema.org/InStock' : 'https://schema.org/OutOfStock'
}

/** The price that the page opens with: for a subscription-only product, its first plan's. */
function offeredPrice(product: DescribedProduct, variant: Variant): Money {
  const plan = product.requiresSellingPlan ? variant.sellingPlans[0] : undefined
  return (plan ?? variant).price
}

/**
 * A merchant listing takes one `Offer`, with a price above zero. A product that cannot have one
 * gets no structured data, since Google reports a `Product` without an offer as an error.
 */
export function productJsonLd(
  product: DescribedProduct,
  variant: Variant,
  urls: { product: string; offer: string },
): ProductLd | undefined {
  const price = offeredPrice(product, variant)
  if (Number(price.amount) <= 0) return undefined

  const images = product.media.flatMap((media) => (media.kind === 'image' ? media.image.url : []))
  const brand = plainText(product.vendor, MAX_LENGTH.brand)
  return {
    '@type': 'Product',
    'name': plainText(product.title, MAX_LENGTH.name),
    'description': plainText(product.description, MAX_LENGTH.description),
    'image': images.length ? images.slice(0, MAX_IMAGES) : undefined,
    'sku': validSku(variant.sku),
    'brand': brand ? { '@type': 'Brand', 'name': brand } : undefined,
    'url': urls.product,
    'offers': {
      '@type': 'Offer',
      'url': urls.offer,
      'price': price.amount,
      'priceCurrency': price.currencyCode,
      'availability': availabilityOf(variant),
    },
  }
}
