import type { CatalogImage, CatalogSellingPlanGroup } from '../../catalog/types'
import type { ApiObject } from '../graphql/api'
import { connection, emptyConnection } from '../graphql/connection'
import type { PageArgs } from '../graphql/connection'
import { gid } from '../store/ids'
import { money, priceIn } from '../store/money'
import type { Currency, Money } from '../store/money'
import { isAvailable, variantTitle, wordOf } from '../store/product'
import type { Product, Variant } from '../store/product'
import { plansIn, plansOf, priceWithPlan } from '../store/selling-plans'
import type { SellingPlan } from '../store/selling-plans'
import { imageNode } from './media'
import { NO_METAFIELDS } from './metafields'
import { productNode } from './product'
import type { View } from './view'

const PLAN_OPTION = 'Delivery every'
const UNITS: Record<string, [type: string, size: number]> = {
  ML: ['VOLUME', 1],
  CL: ['VOLUME', 10],
  L: ['VOLUME', 1000],
  M3: ['VOLUME', 1e6],
  MG: ['WEIGHT', 1],
  G: ['WEIGHT', 1000],
  KG: ['WEIGHT', 1e6],
  MM: ['LENGTH', 1],
  CM: ['LENGTH', 10],
  M: ['LENGTH', 1000],
  M2: ['AREA', 1],
  ITEM: ['COUNT', 1],
}

export const DEFAULT_QUANTITY_RULE = { minimum: 1, maximum: null, increment: 1 }

export function variantImage(product: Product, variant: Variant): CatalogImage | undefined {
  if (!variant.imageUrl) return product.images[0]
  return (
    product.images.find((image) => image.url === variant.imageUrl) ?? {
      url: variant.imageUrl,
      alt: null,
    }
  )
}

function unitPrice(
  { unitPrice: measure }: Variant,
  price: number,
  currency: Currency,
): Money | null {
  if (!measure) return null
  const size = (unit: string): number => UNITS[unit]?.[1] ?? 1
  return money(
    Math.round(
      (price * measure.referenceValue * size(measure.referenceUnit)) /
        (measure.quantityValue * size(measure.quantityUnit)),
    ),
    currency,
  )
}

function planNode(product: Product, plan: SellingPlan, language: string): ApiObject {
  const name = wordOf(product, plan.name, language)
  const rhythm = { interval: plan.interval, intervalCount: plan.intervalCount }
  return {
    ...NO_METAFIELDS,
    id: gid('SellingPlan', plan.id),
    name,
    description: null,
    recurringDeliveries: true,
    options: [{ name: PLAN_OPTION, value: name }],
    billingPolicy: { __typename: 'SellingPlanRecurringBillingPolicy', ...rhythm },
    deliveryPolicy: { __typename: 'SellingPlanRecurringDeliveryPolicy', ...rhythm },
    checkoutCharge: {
      type: 'PERCENTAGE',
      value: { __typename: 'SellingPlanCheckoutChargePercentageValue', percentage: 100 },
    },
    priceAdjustments: plan.percentOff
      ? [
          {
            orderCount: null,
            adjustmentValue: {
              __typename: 'SellingPlanPercentagePriceAdjustment',
              adjustmentPercentage: plan.percentOff,
            },
          },
        ]
      : [],
  }
}

export function planGroupNode(
  product: Product,
  group: CatalogSellingPlanGroup,
  language: string,
): ApiObject {
  return {
    appName: null,
    name: wordOf(product, group.name, language),
    options: [
      {
        name: PLAN_OPTION,
        values: group.plans.map((plan) => wordOf(product, plan.name, language)),
      },
    ],
    sellingPlans: (args: PageArgs) =>
      connection(plansIn(group), args, (plan) => planNode(product, plan, language)),
  }
}

export function allocationNode(
  product: Product,
  variant: Variant,
  plan: SellingPlan,
  { country: { currency }, language }: View,
): ApiObject {
  const minor = priceWithPlan(variant, plan, currency)
  const price = money(minor, currency)
  const adjustment = {
    price,
    perDeliveryPrice: price,
    compareAtPrice: money(priceIn(variant.price, currency), currency),
    unitPrice: unitPrice(variant, minor, currency),
  }
  return {
    sellingPlan: planNode(product, plan, language),
    checkoutChargeAmount: price,
    remainingBalanceChargeAmount: money(0, currency),
    priceAdjustments: plan.percentOff ? [adjustment] : [],
  }
}

export function compareAtPrice(variant: Variant, currency: Currency): Money | null {
  return variant.compareAtPrice === null
    ? null
    : money(priceIn(variant.compareAtPrice, currency), currency)
}

export function variantNode(
  product: Product,
  variant: Variant | undefined,
  view: View,
): ApiObject | null {
  if (!variant) return null
  const {
    country: { currency },
    language,
  } = view
  const minor = priceIn(variant.price, currency)
  const price = money(minor, currency)
  const compareAt = compareAtPrice(variant, currency)
  return {
    __typename: 'ProductVariant',
    id: gid('ProductVariant', variant.id),
    title: () => variantTitle(product, variant, language),
    selectedOptions: () =>
      product.options.map((option, index) => ({
        name: wordOf(product, option.name, language),
        value: wordOf(product, variant.optionValues[index]!, language),
      })),
    product: () => productNode(product, view),
    image: () => imageNode(variantImage(product, variant), view.shop.origin),
    sku: variant.sku,
    barcode: variant.barcode,
    price,
    priceV2: price,
    compareAtPrice: compareAt,
    compareAtPriceV2: compareAt,
    unitPrice: () => unitPrice(variant, minor, currency),
    unitPriceMeasurement: variant.unitPrice
      ? { ...variant.unitPrice, measuredType: UNITS[variant.unitPrice.quantityUnit]?.[0] ?? null }
      : null,
    availableForSale: isAvailable(variant),
    currentlyNotInStock:
      variant.continueSelling && variant.quantity !== null && variant.quantity <= 0,
    quantityAvailable: variant.quantity ?? 0,
    quantityRule: variant.quantityRule ?? DEFAULT_QUANTITY_RULE,
    sellingPlanAllocations: (args: PageArgs) =>
      connection(plansOf(product), args, (plan) => allocationNode(product, variant, plan, view)),
    requiresShipping: variant.requiresShipping,
    taxable: variant.taxable,
    weight: variant.grams,
    weightUnit: 'GRAMS',
    requiresComponents: false,
    components: emptyConnection,
    groupedBy: emptyConnection,
    quantityPriceBreaks: emptyConnection,
    storeAvailability: emptyConnection,
    ...NO_METAFIELDS,
  }
}
