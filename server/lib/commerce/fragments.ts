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

export function toPricing({
  price,
  compareAtPrice,
  unitPrice,
  unitPriceMeasurement: measure,
}: FragmentOf<typeof PricingFields>): Pricing {
  const unit =
    measure?.referenceUnit &&
    measure.referenceUnit !== 'UNKNOWN' &&
    (UNIT_SYMBOLS[measure.referenceUnit] ?? measure.referenceUnit.toLowerCase())
  return {
    price,
    compareAtPrice: isSale(price, compareAtPrice) ? compareAtPrice : null,
    unitPrice:
      unitPrice && unit
        ? {
            price: unitPrice,
            per: measure.referenceValue === 1 ? unit : `${measure.referenceValue} ${unit}`,
          }
        : null,
  }
}

/** A colour goes into a style attribute, so nothing else may pass for one. */
export function isHexColor(value: string | null | undefined): value is string {
  return /^#[\da-f]{3,8}$/i.test(value ?? '')
}

export function toSwatch(
  color: string | null | undefined,
  imageUrl: string | undefined,
): { swatch?: Swatch } {
  return isHexColor(color) || imageUrl
    ? { swatch: { color: isHexColor(color) ? color : null, imageUrl: imageUrl ?? null } }
    : {}
}
