import { graphql } from './graphql'

export const OrderReturns = graphql(`
  query OrderReturns($id: ID!, $language: LanguageCode) @inContext(language: $language) {
    order(id: $id) {
      returnInformation {
        hasRestockingFee
        hasReturnShippingFee
        returnableLineItems(first: 50) {
          nodes {
            quantity
            lineItem {
              id
              title
              variantTitle
              suggestedReturnReasonDefinitions(first: 15) {
                nodes {
                  id
                  name
                  deleted
                }
              }
            }
          }
        }
      }
      returns(first: 10, sortKey: CREATED_AT, reverse: true) {
        nodes {
          id
          name
          status
          returnLineItems(first: 50) {
            nodes {
              quantity
              lineItem {
                id
                title
                variantTitle
              }
            }
          }
        }
      }
    }
  }
`)

export const RequestReturn = graphql(`
  mutation RequestReturn($id: ID!, $items: [RequestedLineItemInput!]!, $language: LanguageCode)
  @inContext(language: $language) {
    result: orderRequestReturn(orderId: $id, requestedLineItems: $items) {
      return {
        id
      }
      userErrors {
        message
      }
    }
  }
`)
