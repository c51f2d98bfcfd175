import type { PickerKind, PickerPage } from '#vetrina/shared/picker'
import { productCards } from './cards'
import { storefront } from './client'
import { collectionSummaries } from './collections'
import { graphql } from './graphql'

const PickProducts = graphql(`
  query PickProducts($query: String, $after: String) {
    list: products(first: 20, after: $after, query: $query, sortKey: TITLE) {
      nodes {
        id
        title
        image: featuredImage {
          url
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`)

const PickCollections = graphql(`
  query PickCollections($query: String, $after: String) {
    list: collections(first: 20, after: $after, query: $query, sortKey: TITLE) {
      nodes {
        id
        title
        image {
          url
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`)

const toItem = ({
  id,
  title,
  image,
}: {
  id: string
  title: string
  image: { url: string } | null
}): PickerPage['items'][number] => ({ id, title, imageUrl: image?.url ?? null })

export async function searchByTitle(
  kind: PickerKind,
  terms: string,
  after: string | null,
): Promise<PickerPage> {
  // Only letters and digits go into the query, so nothing typed can act as its syntax.
  const variables = {
    after,
    query: terms
      .match(/[\p{L}\p{N}]+/gu)
      ?.map((word) => `title:${word}*`)
      .join(' '),
  }
  const { nodes, pageInfo } = (
    await (kind === 'product'
      ? storefront(PickProducts, variables)
      : storefront(PickCollections, variables))
  ).list
  return { items: nodes.map(toItem), next: pageInfo.hasNextPage ? pageInfo.endCursor : null }
}

export async function lookUp(kind: PickerKind, gids: string[]): Promise<PickerPage> {
  return {
    items: (await (kind === 'product' ? productCards(gids) : collectionSummaries(gids))).map(
      toItem,
    ),
  }
}
