import type { ResultOf } from 'gql.tada'
import { nextCursor } from './batches'
import { storefront } from './client'
import { graphql } from './graphql'

/* Everything that a shop has written, for `vetrina import`. */

const UNHURRIED = { fresh: true, timeoutMs: 60_000 }

const WholePages = graphql(`
  query WholePages($after: String, $language: LanguageCode) @inContext(language: $language) {
    list: pages(first: 50, after: $after) {
      nodes {
        id
        handle
        title
        html: body
        publishedAt: createdAt
        seo {
          title
          description
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`)

const WholeArticles = graphql(`
  query WholeArticles($after: String, $language: LanguageCode) @inContext(language: $language) {
    list: articles(first: 50, after: $after) {
      nodes {
        id
        handle
        title
        html: contentHtml
        excerpt
        publishedAt
        tags
        blog {
          handle
        }
        author: authorV2 {
          name
          bio
        }
        image {
          url
          altText
        }
        seo {
          title
          description
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`)

const ShopAddress = graphql(`
  query ShopAddress {
    shop {
      primaryDomain {
        url
      }
    }
  }
`)

type WholePage = ResultOf<typeof WholePages>['list']['nodes'][number]
type WholeArticle = ResultOf<typeof WholeArticles>['list']['nodes'][number]

/** A page, or an article with its further fields. */
export type WholeWriting = WholePage & Partial<WholeArticle>

async function wholeList(
  document: typeof WholePages,
  after: string | null = null,
): Promise<WholeWriting[]> {
  const { list } = await storefront(document, { after }, UNHURRIED)
  const next = nextCursor(list.pageInfo)
  const later = next ? await wholeList(document, next) : []
  return [...list.nodes, ...later]
}

/** The pages and the articles, in the language of the scope's market. */
export async function wholeWritings(): Promise<WholeWriting[]> {
  const lists = await Promise.all([wholeList(WholePages), wholeList(WholeArticles)])
  return lists.flat()
}

/** The address at which the theme shows them. */
export async function onlineStoreUrl(): Promise<string> {
  const { shop } = await storefront(ShopAddress, {}, UNHURRIED)
  return shop.primaryDomain.url
}
