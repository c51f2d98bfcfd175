import { graphql } from '../graphql'
import { PAYLOAD } from './fragments'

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

export const AttributesMutation = graphql(
  `
    mutation CartAttributes($cartId: ID!, $attributes: [AttributeInput!]!, $language: LanguageCode)
    @inContext(language: $language) {
      result: cartAttributesUpdate(cartId: $cartId, attributes: $attributes) {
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
