import { graphql } from '../graphql'
import { CartFields, CartLinesFields } from './fragments'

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
      attributes {
        key
        value
      }
      cost {
        totalAmount {
          amount
          currencyCode
        }
      }
      buyerIdentity {
        countryCode
      }
    }
  }
`)

export const ProbeQuery = graphql(`
  query CartProbe {
    shop {
      name
    }
  }
`)
