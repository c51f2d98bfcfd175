import { createRouter } from 'h3'
import type { SandboxContext, SandboxService } from '../core/service'
import { accessRoutes } from './access'
import { accountRoutes } from './accounts/api'
import { signInRoutes } from './accounts/sign-in'
import { analyticsRoutes, EVENTS_PATH, PRIVACY_SCRIPT_PATH } from './analytics/routes'
import { buyingControlRoutes } from './buying-controls'
import { checkoutRoutes } from './checkout'
import { contentControlRoutes } from './content-controls'
import { controlRoutes } from './controls'
import { mcpRoutes } from './mcp'
import { productControlRoutes } from './product-controls'
import { openShop } from './shop'
import type { ShopifyOptions } from './shop'
import { storefrontRoutes } from './storefront'

/** Plays a Shopify shop that sells the given catalog. */
export function createShopify(context: SandboxContext, options: ShopifyOptions): SandboxService {
  const shop = openShop(context, options)
  const router = createRouter()
  storefrontRoutes(shop, context.traffic, router)
  accountRoutes(shop, context.traffic, router)
  signInRoutes(shop, context.traffic, router)
  mcpRoutes(shop, context.traffic, router)
  analyticsRoutes(router)
  checkoutRoutes(shop, router)
  accessRoutes(shop, router)
  controlRoutes(shop, router)
  productControlRoutes(shop, router)
  buyingControlRoutes(shop, router)
  contentControlRoutes(shop, router)
  return {
    router,
    close: async () => shop.webhooks.close(),
    settings: {
      NUXT_SHOPIFY_DOMAIN: shop.origin,
      NUXT_SHOPIFY_STOREFRONT_TOKEN: shop.credentials.publicToken,
      NUXT_SHOPIFY_PRIVATE_TOKEN: shop.credentials.privateToken,
      NUXT_SHOPIFY_WEBHOOK_SECRET: shop.credentials.webhookSecret,
      NUXT_SHOPIFY_CUSTOMER_CLIENT_ID: shop.credentials.customerClientId,
      NUXT_SHOPIFY_PRIVACY_SCRIPT_URL: shop.origin + PRIVACY_SCRIPT_PATH,
      NUXT_SHOPIFY_EVENTS_URL: shop.origin + EVENTS_PATH,
    },
  }
}
