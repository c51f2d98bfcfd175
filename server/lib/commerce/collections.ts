import type { FragmentOf, ResultOf } from 'gql.tada'
import type { CollectionSummary } from '#vetrina/shared/collection'
import { handleTag } from '../cache/tags'
import { addTags } from '../scope'
import { inBatches, MAX_PAGE, nextCursor } from './batches'
import { storefront } from './client'
import { ImageFields } from './fragments'
import { graphql } from './graphql'

const SummaryFields = graphql(
  `
    fragment SummaryFields on Collection {
      id
      handle
      title
      image {
        ...ImageFields
      }
      products(first: 1) {
        nodes {
          id
          featuredImage {
            ...ImageFields
          }
        }
      }
    }
  `,
  [ImageFields],
)

function toSummary({
  id,
  handle,
  title,
  image,
  products,
}: FragmentOf<typeof SummaryFields>): CollectionSummary {
  return { id, handle, title, image: image ?? products.nodes[0]?.featuredImage ?? null }
}

const CollectionSummaries = graphql(
  `
    query CollectionSummaries($ids: [ID!]!, $country: CountryCode, $language: LanguageCode)
    @inContext(country: $country, language: $language) {
      nodes(ids: $ids) {
        __typename
        ...SummaryFields
      }
    }
  `,
  [SummaryFields],
)

/** In the order asked, without those that are gone. */
export function collectionSummaries(gids: readonly string[]): Promise<CollectionSummary[]> {
  return inBatches('Collection', gids, async (ids) => {
    const { nodes } = await storefront(
      CollectionSummaries,
      { ids },
      { dependsOnCatalog: (result) => result.nodes.includes(null) },
    )
    return nodes.flatMap((node) => (node?.__typename === 'Collection' ? toSummary(node) : []))
  })
}

const CollectionHandles = graphql(`
  query CollectionHandles($ids: [ID!]!, $country: CountryCode, $language: LanguageCode)
  @inContext(country: $country, language: $language) {
    nodes(ids: $ids) {
      __typename
      ... on Collection {
        id
        handle
      }
    }
  }
`)

/**
 * For links. Menus put these on every page, which must not depend on the product that lends a
 * summary its picture.
 */
export function collectionHandles(
  gids: readonly string[],
): Promise<{ id: string; handle: string }[]> {
  return inBatches('Collection', gids, async (ids) => {
    const { nodes } = await storefront(
      CollectionHandles,
      { ids },
      { dependsOnCatalog: (result) => result.nodes.includes(null) },
    )
    return nodes.flatMap((node) => (node?.__typename === 'Collection' ? node : []))
  })
}

const AllCollections = graphql(
  `
    query AllCollections(
      $first: Int!
      $after: String
      $country: CountryCode
      $language: LanguageCode
    ) @inContext(country: $country, language: $language) {
      collections(first: $first, after: $after, sortKey: TITLE) {
        nodes {
          ...SummaryFields
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [SummaryFields],
)

/** Every collection that has a product, by title. */
export async function allCollections(): Promise<CollectionSummary[]> {
  const summaries: CollectionSummary[] = []
  let after: string | null = null
  do {
    const { collections }: ResultOf<typeof AllCollections> = await storefront(AllCollections, {
      first: MAX_PAGE,
      after,
    })
    const filled = collections.nodes.filter(({ products }) => products.nodes.length)
    summaries.push(...filled.map(toSummary))
    after = nextCursor(collections.pageInfo)
  } while (after)
  return summaries
}

const CollectionHandle = graphql(`
  query CollectionHandle($id: ID!, $country: CountryCode, $language: LanguageCode)
  @inContext(country: $country, language: $language) {
    collection(id: $id) {
      id
      handle
    }
  }
`)

export async function collectionHandle(gid: string): Promise<string | undefined> {
  const { collection } = await storefront(
    CollectionHandle,
    { id: gid },
    { dependsOnCatalog: (result) => !result.collection },
  )
  return collection?.handle
}

const CollectionByHandle = graphql(
  `
    query CollectionByHandle($handle: String!, $country: CountryCode, $language: LanguageCode)
    @inContext(country: $country, language: $language) {
      collection(handle: $handle) {
        id
        handle
        title
        description
        descriptionHtml
        seo {
          title
          description
        }
        image {
          ...ImageFields
        }
      }
    }
  `,
  [ImageFields],
)

export type Collection = NonNullable<ResultOf<typeof CollectionByHandle>['collection']>

export async function collectionByHandle(handle: string): Promise<Collection | null> {
  const { collection } = await storefront(
    CollectionByHandle,
    { handle },
    {
      dependsOnCatalog: (result) => !result.collection,
      detailsOf: (result) => (result.collection ? [result.collection.id] : []),
    },
  )
  if (!collection) addTags([handleTag(handle)])
  return collection
}
