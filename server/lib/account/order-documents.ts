import { graphql } from './graphql'

export const OrderSummary = graphql(`
  fragment OrderSummary on Order {
    id
    name
    processedAt
    cancelledAt
    financialStatus
    fulfillmentStatus
    totalPrice {
      amount
      currencyCode
    }
  }
`)

export const Orders = graphql(
  `
    query Orders($first: Int, $after: String, $last: Int, $before: String) {
      customer {
        firstName
        orders(
          first: $first
          after: $after
          last: $last
          before: $before
          sortKey: PROCESSED_AT
          reverse: true
        ) {
          nodes {
            ...OrderSummary
          }
          pageInfo {
            hasNextPage
            hasPreviousPage
            startCursor
            endCursor
          }
        }
      }
    }
  `,
  [OrderSummary],
)

const Amount = graphql(`
  fragment Amount on MoneyV2 {
    amount
    currencyCode
  }
`)

export const OrderLine = graphql(
  `
    fragment OrderLine on LineItem {
      id
      title
      variantTitle
      variantId
      group {
        title
      }
      quantity
      totalPrice {
        ...Amount
      }
      totalDiscount {
        ...Amount
      }
      discountAllocations {
        allocatedAmount {
          ...Amount
        }
        discountApplication {
          allocationMethod
          targetSelection
          ... on DiscountCodeApplication {
            code
          }
          ... on AutomaticDiscountApplication {
            title
          }
          ... on ManualDiscountApplication {
            title
          }
        }
      }
      customAttributes {
        key
        value
      }
      image {
        url
        alt: altText
        width
        height
      }
    }
  `,
  [Amount],
)

export const Order = graphql(
  `
    query Order($id: ID!, $after: String) {
      order(id: $id) {
        ...OrderSummary
        statusPageUrl
        subtotal {
          ...Amount
        }
        totalShipping {
          ...Amount
        }
        totalTax {
          ...Amount
        }
        totalDuties {
          ...Amount
        }
        totalTip {
          ...Amount
        }
        shippingDiscountAllocations {
          allocatedAmount {
            ...Amount
          }
        }
        transactions {
          kind
          status
          giftCardDetails {
            last4
          }
          transactionAmount {
            presentmentMoney {
              ...Amount
            }
          }
        }
        shippingAddress {
          formatted(withName: true)
        }
        fulfillments(first: 50) {
          nodes {
            trackingInformation {
              company
              number
              url
            }
          }
        }
        lineItems(first: 250, after: $after) {
          nodes {
            ...OrderLine
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [Amount, OrderLine, OrderSummary],
)

export const OrderSubscriptions = graphql(`
  query OrderSubscriptions($id: ID!) {
    order(id: $id) {
      subscriptionContracts(first: 10) {
        nodes {
          deliveryPolicy {
            interval
            intervalCount {
              count
            }
          }
          lines(first: 25) {
            nodes {
              title
              variantTitle
              quantity
            }
          }
        }
      }
    }
  }
`)
