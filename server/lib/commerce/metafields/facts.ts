import type { FragmentOf } from 'gql.tada'
import { productMetafields } from '#vetrina-config'
import { collectionPath, productPath } from '#vetrina/shared/paths'
import type { FactValue, ProductFact } from '#vetrina/shared/product'
import { optional } from '../../failures'
import { currentScope } from '../../scope'
import { storefront } from '../client'
import { ImageFields } from '../fragments'
import { graphql } from '../graphql'
import { metafieldValues } from './fact-values'

const ReferenceFields = graphql(
  `
    fragment ReferenceFields on MetafieldReference {
      __typename
      ... on Product {
        id
        handle
        title
      }
      ... on Collection {
        id
        handle
        title
      }
      ... on Page {
        handle
        title
      }
      ... on MediaImage {
        image {
          ...ImageFields
        }
      }
      ... on GenericFile {
        alt
        url
      }
      ... on Metaobject {
        fields {
          type
          text: value
        }
      }
    }
  `,
  [ImageFields],
)

function referenceValue(reference: FragmentOf<typeof ReferenceFields>): FactValue | null {
  switch (reference.__typename) {
    case 'Product':
      return { kind: 'link', text: reference.title, to: productPath(reference.handle) }
    case 'Collection':
      return { kind: 'link', text: reference.title, to: collectionPath(reference.handle) }
    case 'Page':
      return {
        kind: 'link',
        text: reference.title,
        to: `/pages/${encodeURIComponent(reference.handle)}`,
      }
    case 'MediaImage':
      return reference.image && { kind: 'image', image: reference.image }
    case 'GenericFile':
      return reference.url
        ? {
            kind: 'link',
            text: reference.alt || new URL(reference.url).pathname.split('/').at(-1)!,
            to: reference.url,
          }
        : null
    case 'Metaobject': {
      // Shopify's category metafields point at metaobjects whose one line of text is their label.
      const text = reference.fields.find((field) => field.type === 'single_line_text_field')?.text
      return text ? { kind: 'text', text } : null
    }
    default:
      return null
  }
}

const ProductMetafields = graphql(
  `
    query ProductMetafields(
      $id: ID!
      $identifiers: [HasMetafieldsIdentifier!]!
      $country: CountryCode
      $language: LanguageCode
    ) @inContext(country: $country, language: $language) {
      product(id: $id) {
        id
        metafields(identifiers: $identifiers) {
          namespace
          key
          type
          value
          reference {
            ...ReferenceFields
          }
          references(first: 128) {
            nodes {
              ...ReferenceFields
            }
          }
        }
      }
    }
  `,
  [ReferenceFields],
)

const LONG_TYPES =
  /^(?:multi_line_text_field|rich_text_field|list\.single_line_text_field|(?:list\.)?file_reference)$/

/** The metafields that the configuration lists, in its order, without those that are empty. */
export async function productFacts(id: string): Promise<ProductFact[]> {
  if (!productMetafields.length) return []
  const identifiers = productMetafields.map(({ namespace, key }) => ({ namespace, key }))
  const { product } = await storefront(
    ProductMetafields,
    { id, identifiers },
    { dependsOnCatalog: (result) => !result.product, detailsOf: () => id },
  )
  const { languageTag } = currentScope().market

  const facts = await Promise.all(
    productMetafields.map(async ({ namespace, key, label }) => {
      const field = product?.metafields.find(
        (field) => field?.namespace === namespace && field.key === key,
      )
      if (!field) return []
      const values = field.type.endsWith('_reference')
        ? (field.references?.nodes ?? [field.reference]).flatMap(
            (reference) => (reference && referenceValue(reference)) ?? [],
          )
        : await optional(
            `metafield ${namespace}.${key}`,
            async () => metafieldValues(field.type, field.value),
            [],
          )
      return values.length
        ? {
            label:
              label[languageTag] ??
              label[languageTag.split('-')[0]!] ??
              Object.values(label)[0] ??
              key,
            long: LONG_TYPES.test(field.type),
            values,
          }
        : []
    }),
  )
  return facts.flat()
}
