import type { ApiObject } from '../graphql/api'
import { connection, emptyConnection } from '../graphql/connection'
import type { PageArgs } from '../graphql/connection'
import { gid } from '../store/ids'
import { money, priceIn } from '../store/money'
import type { Currency, Money } from '../store/money'
import {
  isAvailable,
  quantityRuleOf,
  selectedOptionsOf,
  variantImage,
  variantTitle,
} from '../store/product'
import type { Product, Variant } from '../store/product'
import { plansOf } from '../store/selling-plans'
import { imageNode } from './media'
import { metafieldsOf } from './metafields'
import { storeAvailability } from './pickup'
import { productNode } from './product'
import { planAllocationNode } from './selling-plans'
import { unitPrice, unitPriceMeasurement } from './unit-price'
import type { View } from './view'

export function compareAtPrice(variant: Variant, currency: Currency): Money | null {
  if (variant.compareAtPrice === null) return null
  return money(priceIn(variant.compareAtPrice, currency), currency)
}

function isOnBackorder({ continueSelling, quantity }: Variant): boolean {
  return continueSelling && quantity !== null && quantity <= 0
}

function bundlesAround(
  { id }: Product,
  part: Variant,
  { shop: { inventory } }: View,
): { product: Product; variant: Variant }[] {
  const holdsPart = (bundle: Variant): boolean =>
    inventory.partsOf(bundle).some(({ variant }) => variant.id === part.id)
  return inventory
    .bundlesWith(id)
    .flatMap((product) =>
      product.variants.filter(holdsPart).map((variant) => ({ product, variant })),
    )
}

export function variantNode(product: Product, variant: Variant, view: View): ApiObject {
  const { language } = view
  const { currency } = view.country
  const amount = priceIn(variant.price, currency)
  const price = money(amount, currency)
  const compareAt = compareAtPrice(variant, currency)
  return {
    __typename: 'ProductVariant',
    id: gid('ProductVariant', variant.id),
    title: () => variantTitle(product, variant, language),
    selectedOptions: () => selectedOptionsOf(product, variant, language),
    product: () => productNode(product, view),
    image: () => imageNode(variantImage(product, variant), view.shop.origin),
    sku: variant.sku,
    barcode: variant.barcode,

    price,
    priceV2: price,
    compareAtPrice: compareAt,
    compareAtPriceV2: compareAt,
    unitPrice: () => unitPrice(variant, amount, currency),
    unitPriceMeasurement: unitPriceMeasurement(variant),
    sellingPlanAllocations: (args: PageArgs) =>
      connection(plansOf(product), args, (plan) =>
        planAllocationNode(product, variant, plan, view),
      ),

    availableForSale: isAvailable(variant),
    currentlyNotInStock: isOnBackorder(variant),
    quantityAvailable: variant.quantity ?? 0,
    quantityRule: quantityRuleOf(variant),
    requiresShipping: variant.requiresShipping,
    taxable: variant.taxable,
    weight: variant.grams,
    weightUnit: 'GRAMS',

    requiresComponents: !!variant.components,
    components: (args: PageArgs) =>
      connection(view.shop.inventory.partsOf(variant), args, (part) => ({
        quantity: part.quantity,
        productVariant: () => variantNode(part.product, part.variant, view),
      })),
    groupedBy: (args: PageArgs) =>
      connection(bundlesAround(product, variant, view), args, (bundle) =>
        variantNode(bundle.product, bundle.variant, view),
      ),
    quantityPriceBreaks: emptyConnection,
    storeAvailability: (args: PageArgs) => storeAvailability(product, variant, view, args),
    ...metafieldsOf({ ...variant, createdAt: product.createdAt }, view.language, () =>
      variantNode(product, variant, view),
    ),
  }
}
