import { allOf, content } from './client'
import { ContentIndex } from './content-index'
import { graphql } from './graphql'
import { isKeepingContent } from './keeping'
import { mirrorId } from './mirror'

/*
 * Which products and collections editors have written about. Most have nothing, and their pages
 * then need no call. Where content is not kept the answer is always yes, and the page asks.
 */

const StoriedProducts = graphql(`
  query StoriedProducts($first: IntType, $skip: IntType) {
    allProductStories(first: $first, skip: $skip, orderBy: [id_ASC]) {
      product {
        id
      }
    }
  }
`)

const StoriedCollections = graphql(`
  query StoriedCollections($first: IntType, $skip: IntType) {
    allCollectionStories(first: $first, skip: $skip, orderBy: [id_ASC]) {
      collection
    }
  }
`)

const EmbeddedProducts = graphql(`
  query EmbeddedProducts($first: IntType, $skip: IntType) {
    allArticles(first: $first, skip: $skip, orderBy: [id_ASC]) {
      _allBodyLocales {
        value {
          blocks {
            ... on ProductCardRecord {
              product {
                id
              }
            }
          }
        }
      }
    }
  }
`)

const productStories = new ContentIndex({
  name: 'product-stories',
  read: () =>
    allOf(async (window) => {
      const { allProductStories } = await content(StoriedProducts, window)
      return allProductStories
    }),
  entriesOf: ({ product }) => [[product.id, true]],
})

const collectionStories = new ContentIndex({
  name: 'collection-stories',
  read: () =>
    allOf(async (window) => {
      const { allCollectionStories } = await content(StoriedCollections, window)
      return allCollectionStories
    }),
  entriesOf: ({ collection }) => [[collection, true]],
})

const embeddedProducts = new ContentIndex({
  name: 'embedded-products',
  read: () =>
    allOf(async (window) => {
      const { allArticles } = await content(EmbeddedProducts, window)
      return allArticles
    }),
  entriesOf({ _allBodyLocales: bodies }) {
    const blocks = (bodies ?? []).flatMap(({ value }) => value?.blocks ?? [])
    const products = blocks.flatMap((block) => ('product' in block ? (block.product ?? []) : []))
    return products.map(({ id }) => [id, true])
  },
})

async function mayHave<Row>(index: ContentIndex<Row, boolean>, key: string): Promise<boolean> {
  if (!isKeepingContent()) return true
  const found = await index.find(key)
  return found.length > 0
}

/** A page that calls this while it waits for its product saves a round trip after a purge. */
export async function loadStoryIndex(): Promise<void> {
  if (isKeepingContent()) await productStories.open()
}

export function productMayHaveStory(gid: string): Promise<boolean> {
  return mayHave(productStories, mirrorId(gid))
}

export function collectionMayHaveStory(gid: string): Promise<boolean> {
  return mayHave(collectionStories, gid)
}

export function productMayBeInArticles(gid: string): Promise<boolean> {
  return mayHave(embeddedProducts, mirrorId(gid))
}
