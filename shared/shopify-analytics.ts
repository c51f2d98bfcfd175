/** What the browser needs to report to Shopify. All of it is public. */
export interface ShopifyAnalyticsSetup {
  shopId: string
  currency: string
  /** Shopify's codes for the market, such as `DE` and `PT_BR`. */
  country: string
  language: string
  publicToken: string
  checkoutHost: string
  privacyScriptUrl: string
  eventsUrl: string
}
