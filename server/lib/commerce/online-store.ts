import { decode } from 'ufo'
import { nextCursor, quoted } from './batches'
import { storefront } from './client'
import { graphql } from './graphql'
import type { ThemeAddress } from './theme-paths'

/* What a shop that moves from a theme still has in Shopify. */

const ShopRedirect = graphql(`
  query ShopRedirect($query: String!) {
    urlRedirects(first: 5, query: $query) {
      nodes {
        path
        target
      }
    }
  }
`)

export async function shopRedirect(
  path: string,
): Promise<{ target: string; permanent: true } | undefined> {
  const { urlRedirects } = await storefront(ShopRedirect, { query: `path:${quoted(path)}` })
  // The query is a search, which may also find near misses.
  const found = urlRedirects.nodes.find(
    (redirect) => decode(redirect.path).toLowerCase() === decode(path).toLowerCase(),
  )
  return found && { target: found.target, permanent: true }
}

export interface Writing {
  title: string
  /** As the merchant wrote it. */
  html: string
  summary: string | null
  seo: { title: string | null; description: string | null } | null
}

export interface ShopWriting extends Writing {
  id: string
}

const ShopPage = graphql(`
  query ShopPage($handle: String!, $language: LanguageCode) @inContext(language: $language) {
    page(handle: $handle) {
      id
      title
      html: body
      summary: bodySummary
      seo {
        title
        description
      }
    }
  }
`)

export async function shopPage(handle: string): Promise<ShopWriting | null> {
  return (await storefront(ShopPage, { handle })).page
}

const ShopArticle = graphql(`
  query ShopArticle($blog: String!, $handle: String!, $language: LanguageCode)
  @inContext(language: $language) {
    blog(handle: $blog) {
      articleByHandle(handle: $handle) {
        id
        title
        html: contentHtml
        summary: content(truncateAt: 200)
        seo {
          title
          description
        }
      }
    }
  }
`)

export async function shopArticle(blog: string, handle: string): Promise<ShopWriting | null> {
  return (await storefront(ShopArticle, { blog, handle })).blog?.articleByHandle ?? null
}

const ShopPages = graphql(`
  query ShopPages($after: String, $language: LanguageCode) @inContext(language: $language) {
    list: pages(first: 250, after: $after) {
      nodes {
        id
        handle
        updatedAt
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`)

const ShopArticles = graphql(`
  query ShopArticles($after: String, $language: LanguageCode) @inContext(language: $language) {
    list: articles(first: 250, after: $after) {
      nodes {
        id
        handle
        updatedAt: publishedAt
        blog {
          handle
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`)

export interface ListedWriting extends ThemeAddress {
  id: string
  updatedAt: string
}

export async function shopWritings(
  kind: 'pages' | 'articles',
  after: string | null = null,
): Promise<ListedWriting[]> {
  const { list } =
    kind === 'pages'
      ? await storefront(ShopPages, { after })
      : await storefront(ShopArticles, { after })
  const next = nextCursor(list.pageInfo)
  const later = next ? await shopWritings(kind, next) : []
  return [...list.nodes, ...later]
}
