import { graphql } from './graphql'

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
