import type { ResultOf } from 'gql.tada'
import { nextCursor } from './batches'
import { storefront } from './client'
import { graphql } from './graphql'

const ShopBlog = graphql(`
  query ShopBlog($handle: String!, $after: String, $language: LanguageCode)
  @inContext(language: $language) {
    blog(handle: $handle) {
      handle
      title
      seo {
        title
        description
      }
      articles(first: 250, after: $after, sortKey: PUBLISHED_AT, reverse: true) {
        nodes {
          id
          handle
          title
          excerpt
          publishedAt
          tags
          image {
            url(transform: { maxWidth: 900 })
            altText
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
`)

type BlogPage = NonNullable<ResultOf<typeof ShopBlog>['blog']>
export type BlogArticle = BlogPage['articles']['nodes'][number]

export interface Blog extends Omit<BlogPage, 'articles'> {
  /** All of them, the newest first. */
  articles: BlogArticle[]
}

/** The whole list is read, since a path has only a tag's handle and a search needs its name. */
export async function shopBlog(handle: string, after: string | null = null): Promise<Blog | null> {
  const { blog } = await storefront(ShopBlog, { handle, after })
  if (!blog) return null
  const next = nextCursor(blog.articles.pageInfo)
  const rest = next ? await shopBlog(handle, next) : null
  return { ...blog, articles: [...blog.articles.nodes, ...(rest?.articles ?? [])] }
}
