import { storefront } from './client'
import { graphql } from './graphql'

type Kind = 'PRODUCT' | 'COLLECTION'

const SitemapSize = graphql(`
  query SitemapSize($type: SitemapType!, $country: CountryCode, $language: LanguageCode)
  @inContext(country: $country, language: $language) {
    sitemap(type: $type) {
      pagesCount {
        count
      }
    }
  }
`)

/** In pages of up to 250. */
export async function sitemapSize(type: Kind): Promise<number> {
  const { sitemap } = await storefront(SitemapSize, { type })
  return sitemap.pagesCount?.count ?? 0
}

const SitemapPage = graphql(`
  query SitemapPage(
    $type: SitemapType!
    $page: Int!
    $country: CountryCode
    $language: LanguageCode
  ) @inContext(country: $country, language: $language) {
    sitemap(type: $type) {
      resources(page: $page) {
        items {
          handle
          updatedAt
        }
      }
    }
  }
`)

/** An empty page is not the end. */
export async function sitemapPage(
  type: Kind,
  page: number,
): Promise<{ handle: string; updatedAt: string }[]> {
  const { sitemap } = await storefront(SitemapPage, { type, page })
  return sitemap.resources?.items ?? []
}
