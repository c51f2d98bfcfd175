import type { ResultOf } from 'gql.tada'
import { PartFields } from '../bundles'
import { ImageFields, MoneyFields } from '../fragments'
import { graphql } from '../graphql'
import { MetafieldFields } from '../metafields/by-key'

const AllocationFields = graphql(
  `
    fragment AllocationFields on CartDiscountAllocation {
      targetType
      discountedAmount {
        ...MoneyFields
      }
      ... on CartCodeDiscountAllocation {
        code
      }
      ... on CartAutomaticDiscountAllocation {
        title
      }
      ... on CartCustomDiscountAllocation {
        title
      }
    }
  `,
  [MoneyFields],
)

// Bundles are another type of line, so this selects on the interface.
export const CartLinesFields = graphql(
  `
    fragment CartLinesFields on BaseCartLineConnection {
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        id
        quantity
        attributes {
          key
          value
        }
        cost {
          amountPerQuantity {
            ...MoneyFields
          }
          compareAtAmountPerQuantity {
            ...MoneyFields
          }
          subtotalAmount {
            ...MoneyFields
          }
          totalAmount {
            ...MoneyFields
          }
        }
        ownDiscounts: discountAllocations(lineLevelOnly: true) {
          ...AllocationFields
        }
        allDiscounts: discountAllocations(lineLevelOnly: false) {
          ...AllocationFields
        }
        sellingPlanAllocation {
          sellingPlan {
            id
            name
          }
        }
        ... on ComponentizableCartLine {
          lineComponents {
            quantity
            part: merchandise {
              ...PartFields
            }
          }
        }
        merchandise {
          ... on ProductVariant {
            id
            sku
            requiresShipping
            selectedOptions {
              name
              value
            }
            image {
              ...ImageFields
            }
            quantityRule {
              minimum
              maximum
              increment
            }
            cartLineMetafields: metafields(identifiers: []) {
              ...MetafieldFields
            }
            product {
              id
              handle
              title
              vendor
              cartLineMetafields: metafields(identifiers: []) {
                ...MetafieldFields
              }
            }
          }
        }
      }
    }
  `,
  [AllocationFields, ImageFields, MetafieldFields, MoneyFields, PartFields],
)

export const CartFields = graphql(
  `
    fragment CartFields on Cart {
      id
      totalQuantity
      note
      buyerIdentity {
        countryCode
      }
      cost {
        subtotalAmount {
          ...MoneyFields
        }
        totalAmount {
          ...MoneyFields
        }
      }
      discountCodes {
        code
        applicable
      }
      attributes {
        key
        value
      }
      appliedGiftCards {
        id
        lastCharacters
        presentmentAmountUsed {
          ...MoneyFields
        }
      }
      lines(first: 250) {
        ...CartLinesFields
      }
    }
  `,
  [CartLinesFields, MoneyFields],
)

const CartErrorFields = graphql(`
  fragment CartErrorFields on CartUserError {
    code
    field
    message
  }
`)
const CartWarningFields = graphql(`
  fragment CartWarningFields on CartWarning {
    code
    message
    target
  }
`)

/** The fragments that every cart mutation selects. */
export const PAYLOAD = [CartFields, CartErrorFields, CartWarningFields] as const

export type ShopifyCart = ResultOf<typeof CartFields>
export type ShopifyLine = ShopifyCart['lines']['nodes'][number]
export type Allocation = ResultOf<typeof AllocationFields>
export type UserError = ResultOf<typeof CartErrorFields>
export type Warning = ResultOf<typeof CartWarningFields>
