import { OwnerFields } from './combined-listings'
import { ImageFields, MoneyFields } from './fragments'
import { graphql } from './graphql'
import { MediaFields } from './media'
import { MetafieldFields } from './metafields/by-key'
import { OfferedVariantFields } from './offered-variants'
import { OptionFields } from './options'
import { RatingFields } from './ratings'
import { VariantFields } from './variants'

// It takes no choice, so one cached answer serves the pages of all 2,048 variants.
const ProductFields = graphql(
  `
    fragment ProductFields on Product {
      id
      handle
      title
      vendor
      productType
      tags
      description
      descriptionHtml
      requiresSellingPlan
      isGiftCard
      seo {
        title
        description
      }
      image: featuredImage {
        ...ImageFields
      }
      media(first: 250) {
        nodes {
          ...MediaFields
        }
      }
      collections(first: 3) {
        nodes {
          id
          handle
          title
        }
      }
      priceRange {
        minVariantPrice {
          ...MoneyFields
        }
        maxVariantPrice {
          ...MoneyFields
        }
      }
      options {
        ...OptionFields
      }
      productMetafields: metafields(identifiers: []) {
        ...MetafieldFields
      }
      ...RatingFields
      ...OfferedVariantFields
      encodedVariantExistence
      encodedVariantAvailability
      first: selectedOrFirstAvailableVariant {
        ...VariantFields
      }
      firstOwner: selectedOrFirstAvailableVariant {
        ...OwnerFields
      }
      optionOwners: options {
        optionValues {
          firstSelectableVariant {
            ...OwnerFields
          }
        }
      }
    }
  `,
  [
    ImageFields,
    MediaFields,
    MetafieldFields,
    MoneyFields,
    OfferedVariantFields,
    OptionFields,
    OwnerFields,
    RatingFields,
    VariantFields,
  ],
)

export const ProductByHandle = graphql(
  `
    query ProductByHandle($handle: String!, $country: CountryCode, $language: LanguageCode)
    @inContext(country: $country, language: $language) {
      shop {
        paymentSettings {
          supportedDigitalWallets
        }
      }
      product(handle: $handle) {
        ...ProductFields
      }
    }
  `,
  [ProductFields],
)

export const ProductById = graphql(
  `
    query ProductById($id: ID!, $country: CountryCode, $language: LanguageCode)
    @inContext(country: $country, language: $language) {
      shop {
        paymentSettings {
          supportedDigitalWallets
        }
      }
      product(id: $id) {
        ...ProductFields
      }
    }
  `,
  [ProductFields],
)
