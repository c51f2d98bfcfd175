import type { ShopifyAnalyticsSetup } from '#vetrina/shared/shopify-analytics'
import { publicStorefrontToken } from '../analytics'
import { currentScope } from '../scope'
import { settings } from '../settings'
import { storefront } from './client'
import { graphql } from './graphql'
import { currencyIn } from './shop'

const AnalyticsShop = graphql(`
  query AnalyticsShop {
    shop {
      id
      primaryDomain {
        url
      }
    }
  }
`)

export async function analyticsSetup(): Promise<ShopifyAnalyticsSetup> {
  const { country, language } = currentScope().market
  const [{ shop }, currency] = await Promise.all([
    storefront(AnalyticsShop, {}, { dependsOnCatalog: () => false }),
    currencyIn(country),
  ])
  return {
    shopId: shop.id,
    currency,
    country,
    language,
    publicToken: publicStorefrontToken(),
    checkoutHost: new URL(shop.primaryDomain.url).hostname,
    privacyScriptUrl: settings().NUXT_SHOPIFY_PRIVACY_SCRIPT_URL,
    eventsUrl: settings().NUXT_SHOPIFY_EVENTS_URL,
  }
}
