import type { ResultOf } from 'gql.tada'
import { ImageFields, MoneyFields } from '../fragments'
import { graphql } from '../graphql'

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
const CartLinesFields = graphql(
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
        discountAllocations {
          ...AllocationFields
        }
        sellingPlanAllocation {
          sellingPlan {
            id
            name
          }
        }
        merchandise {
          ... on ProductVariant {
            id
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
            product {
              id
              handle
              title
            }
          }
        }
      }
    }
  `,
  [AllocationFields, ImageFields, MoneyFields],
)

const CartFields = graphql(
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
      discountAllocations {
        ...AllocationFields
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
  [AllocationFields, CartLinesFields, MoneyFields],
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
const PAYLOAD = [CartFields, CartErrorFields, CartWarningFields] as const

export type ShopifyCart = ResultOf<typeof CartFields>
export type ShopifyLine = ShopifyCart['lines']['nodes'][number]
export type Allocation = ResultOf<typeof AllocationFields>
export type UserError = ResultOf<typeof CartErrorFields>
export type Warning = ResultOf<typeof CartWarningFields>

// A cart ignores the context's country: its prices follow its buyer identity.
export const CartQuery = graphql(
  `
    query Cart($cartId: ID!, $language: LanguageCode) @inContext(language: $language) {
      cart(id: $cartId) {
        ...CartFields
      }
    }
  `,
  [CartFields],
)

export const MoreLinesQuery = graphql(
  `
    query CartMoreLines($cartId: ID!, $after: String, $language: LanguageCode)
    @inContext(language: $language) {
      cart(id: $cartId) {
        lines(first: 250, after: $after) {
          ...CartLinesFields
        }
      }
    }
  `,
  [CartLinesFields],
)

export const CheckoutQuery = graphql(`
  query CartCheckout($cartId: ID!, $language: LanguageCode, $visitorConsent: VisitorConsent)
  @inContext(language: $language, visitorConsent: $visitorConsent) {
    cart(id: $cartId) {
      checkoutUrl
      totalQuantity
      buyerIdentity {
        countryCode
      }
    }
  }
`)

export const CreateMutation = graphql(
  `
    mutation CartCreate($input: CartInput!, $language: LanguageCode)
    @inContext(language: $language) {
      result: cartCreate(input: $input) {
        cart {
          ...CartFields
        }
        userErrors {
          ...CartErrorFields
        }
        warnings {
          ...CartWarningFields
        }
      }
    }
  `,
  PAYLOAD,
)

export const AddMutation = graphql(
  `
    mutation CartLinesAdd($cartId: ID!, $lines: [CartLineInput!]!, $language: LanguageCode)
    @inContext(language: $language) {
      result: cartLinesAdd(cartId: $cartId, lines: $lines) {
        cart {
          ...CartFields
        }
        userErrors {
          ...CartErrorFields
        }
        warnings {
          ...CartWarningFields
        }
      }
    }
  `,
  PAYLOAD,
)

export const UpdateMutation = graphql(
  `
    mutation CartLinesUpdate($cartId: ID!, $lines: [CartLineUpdateInput!]!, $language: LanguageCode)
    @inContext(language: $language) {
      result: cartLinesUpdate(cartId: $cartId, lines: $lines) {
        cart {
          ...CartFields
        }
        userErrors {
          ...CartErrorFields
        }
        warnings {
          ...CartWarningFields
        }
      }
    }
  `,
  PAYLOAD,
)

export const RemoveMutation = graphql(
  `
    mutation CartLinesRemove($cartId: ID!, $lineIds: [ID!]!, $language: LanguageCode)
    @inContext(language: $language) {
      result: cartLinesRemove(cartId: $cartId, lineIds: $lineIds) {
        cart {
          ...CartFields
        }
        userErrors {
          ...CartErrorFields
        }
        warnings {
          ...CartWarningFields
        }
      }
    }
  `,
  PAYLOAD,
)

export const DiscountCodesMutation = graphql(
  `
    mutation CartDiscountCodes($cartId: ID!, $codes: [String!]!, $language: LanguageCode)
    @inContext(language: $language) {
      result: cartDiscountCodesUpdate(cartId: $cartId, discountCodes: $codes) {
        cart {
          ...CartFields
        }
        userErrors {
          ...CartErrorFields
        }
        warnings {
          ...CartWarningFields
        }
      }
    }
  `,
  PAYLOAD,
)

export const GiftCardAddMutation = graphql(
  `
    mutation CartGiftCardAdd($cartId: ID!, $codes: [String!]!, $language: LanguageCode)
    @inContext(language: $language) {
      result: cartGiftCardCodesAdd(cartId: $cartId, giftCardCodes: $codes) {
        cart {
          ...CartFields
        }
        userErrors {
          ...CartErrorFields
        }
        warnings {
          ...CartWarningFields
        }
      }
    }
  `,
  PAYLOAD,
)

export const GiftCardRemoveMutation = graphql(
  `
    mutation CartGiftCardRemove($cartId: ID!, $ids: [ID!]!, $language: LanguageCode)
    @inContext(language: $language) {
      result: cartGiftCardCodesRemove(cartId: $cartId, appliedGiftCardIds: $ids) {
        cart {
          ...CartFields
        }
        userErrors {
          ...CartErrorFields
        }
        warnings {
          ...CartWarningFields
        }
      }
    }
  `,
  PAYLOAD,
)

export const NoteMutation = graphql(
  `
    mutation CartNote($cartId: ID!, $note: String!, $language: LanguageCode)
    @inContext(language: $language) {
      result: cartNoteUpdate(cartId: $cartId, note: $note) {
        cart {
          ...CartFields
        }
        userErrors {
          ...CartErrorFields
        }
        warnings {
          ...CartWarningFields
        }
      }
    }
  `,
  PAYLOAD,
)

export const BuyerMutation = graphql(
  `
    mutation CartBuyer(
      $cartId: ID!
      $buyerIdentity: CartBuyerIdentityInput!
      $language: LanguageCode
    ) @inContext(language: $language) {
      result: cartBuyerIdentityUpdate(cartId: $cartId, buyerIdentity: $buyerIdentity) {
        cart {
          ...CartFields
        }
        userErrors {
          ...CartErrorFields
        }
        warnings {
          ...CartWarningFields
        }
      }
    }
  `,
  PAYLOAD,
)
