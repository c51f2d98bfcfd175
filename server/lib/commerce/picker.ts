import type { PickerItem, PickerKind, PickerPage } from '#vetrina/shared/picker'
import { nextCursor } from './batches'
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

function toItem(node: { id: string; title: string; image: { url: string } | null }): PickerItem {
  return { id: node.id, title: node.title, imageUrl: node.image?.url ?? null }
}

export async function searchByTitle(
  kind: PickerKind,
  terms: string,
  after: string | null,
): Promise<PickerPage> {
  // Only letters and digits go into the query, so nothing typed can act as its syntax.
  const words = terms.match(/[\p{L}\p{N}]+/gu)
  const query = words?.map((word) => `title:${word}*`).join(' ')
  const { list } =
    kind === 'product'
      ? await storefront(PickProducts, { query, after })
      : await storefront(PickCollections, { query, after })
  return { items: list.nodes.map(toItem), next: nextCursor(list.pageInfo) }
}

export async function lookUp(kind: PickerKind, gids: string[]): Promise<PickerPage> {
  const found = kind === 'product' ? await productCards(gids) : await collectionSummaries(gids)
  return { items: found.map(toItem) }
}
