import { storefront } from './client'
import { graphql } from './graphql'

const ShopDomains = graphql(`
  query ShopDomains {
    shop {
      customerAccountUrl
      primaryDomain {
        url
      }
    }
  }
`)

export interface ShopDomains {
  /** Where checkout and the theme are. */
  primary: URL
  /** Shopify's own account pages. With legacy accounts they are part of the theme. */
  account: URL
}

export async function shopDomains(): Promise<ShopDomains> {
  const { shop } = await storefront(ShopDomains, {}, { dependsOnCatalog: () => false })
  const primary = new URL(shop.primaryDomain.url)
  return { primary, account: new URL(shop.customerAccountUrl ?? '/account', primary) }
}
