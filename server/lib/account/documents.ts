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

export const Order = graphql(
  `
    query Order($id: ID!, $after: String) {
      order(id: $id) {
        ...OrderSummary
        statusPageUrl
        subtotal {
          amount
          currencyCode
        }
        totalShipping {
          amount
          currencyCode
        }
        totalTax {
          amount
          currencyCode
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
            id
            title
            variantTitle
            quantity
            totalPrice {
              amount
              currencyCode
            }
            totalDiscount {
              amount
              currencyCode
            }
            image {
              url
              alt: altText
              width
              height
            }
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [OrderSummary],
)

export const Addresses = graphql(`
  query Addresses($after: String) {
    customer {
      defaultAddress {
        id
      }
      addresses(first: 250, after: $after) {
        nodes {
          id
          formatted(withName: true)
          firstName
          lastName
          company
          address1
          address2
          city
          zip
          zoneCode
          territoryCode
          phoneNumber
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`)

export const Profile = graphql(`
  query Profile {
    customer {
      firstName
      lastName
      emailAddress {
        emailAddress
      }
    }
  }
`)

export const ProfileUpdate = graphql(`
  mutation ProfileUpdate($input: CustomerUpdateInput!, $language: LanguageCode)
  @inContext(language: $language) {
    result: customerUpdate(input: $input) {
      userErrors {
        message
      }
    }
  }
`)

export const AddressCreate = graphql(`
  mutation AddressCreate($address: CustomerAddressInput!, $language: LanguageCode)
  @inContext(language: $language) {
    result: customerAddressCreate(address: $address) {
      userErrors {
        message
      }
    }
  }
`)

export const AddressUpdate = graphql(`
  mutation AddressUpdate(
    $id: ID!
    $address: CustomerAddressInput
    $isDefault: Boolean
    $language: LanguageCode
  ) @inContext(language: $language) {
    result: customerAddressUpdate(addressId: $id, address: $address, defaultAddress: $isDefault) {
      userErrors {
        message
      }
    }
  }
`)

export const AddressDelete = graphql(`
  mutation AddressDelete($id: ID!, $language: LanguageCode) @inContext(language: $language) {
    result: customerAddressDelete(addressId: $id) {
      userErrors {
        message
      }
    }
  }
`)
