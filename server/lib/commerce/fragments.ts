import type { FragmentOf } from 'gql.tada'
import { isSale } from '#vetrina/shared/money'
import type { Pricing, Swatch } from '#vetrina/shared/product'
import { graphql } from './graphql'

/** Selects a `ShopImage`. */
export const ImageFields = graphql(`
  fragment ImageFields on Image {
    url
    alt: altText
    width
    height
  }
`)

/** Selects `Money`. */
export const MoneyFields = graphql(`
  fragment MoneyFields on MoneyV2 {
    amount
    currencyCode
  }
`)

export const PricingFields = graphql(
  `
    fragment PricingFields on ProductVariant {
      price {
        ...MoneyFields
      }
      compareAtPrice {
        ...MoneyFields
      }
      unitPrice {
        ...MoneyFields
      }
      unitPriceMeasurement {
        referenceUnit
        referenceValue
      }
    }
  `,
  [MoneyFields],
)

const UNIT_SYMBOLS: Record<string, string> = { FLOZ: 'fl oz', FT2: 'ft²', M2: 'm²', M3: 'm³' }

type StoredPricing = FragmentOf<typeof PricingFields>

function toUnitPrice({ unitPrice, unitPriceMeasurement }: StoredPricing): Pricing['unitPrice'] {
  const { referenceUnit, referenceValue } = unitPriceMeasurement ?? {}
  if (!unitPrice || !referenceUnit || referenceUnit === 'UNKNOWN') return null
  const unit = UNIT_SYMBOLS[referenceUnit] ?? referenceUnit.toLowerCase()
  return { price: unitPrice, per: referenceValue === 1 ? unit : `${referenceValue} ${unit}` }
}

export function toPricing(variant: StoredPricing): Pricing {
  const { price, compareAtPrice } = variant
  return {
    price,
    compareAtPrice: isSale(price, compareAtPrice) ? compareAtPrice : null,
    unitPrice: toUnitPrice(variant),
  }
}

/** A colour goes into a style attribute, so nothing else may pass for one. */
export function isHexColor(value: string | null | undefined): value is string {
  return /^#[\da-f]{3,8}$/i.test(value ?? '')
}

/** To be spread into a value, which then has a `swatch` only if there is something to show. */
export function toSwatch(
  color: string | null | undefined,
  imageUrl: string | undefined,
): { swatch?: Swatch } {
  const swatch = { color: isHexColor(color) ? color : null, imageUrl: imageUrl ?? null }
  return swatch.color || swatch.imageUrl ? { swatch } : {}
}
