// Addresses that a shop had while a theme served its domain. Paths are within a market.

/** Shopify may know languages and countries that are no market here. */
const LOCALE_PREFIX = /^\/[a-z]{2}(?:-[a-z]{2,4})?(?=\/)/i
const OWNED_BY_SHOPIFY = [
  /^\/\d+\/(?:orders|checkouts|invoices)\/./,
  /^\/(?:gift_cards|checkouts|cart\/c|apps|cdn)\/./,
  // Shopify wraps the links in its emails, to count clicks.
  /^\/_t\/c\/./,
  // A bought file, from Shopify's Digital Downloads app.
  /^\/a\/downloads\/-\/./,
]

/** Whether only Shopify can answer it, as it does an order's link in an email. */
export function isShopifyPath(path: string): boolean {
  const unprefixed = path.replace(LOCALE_PREFIX, '')
  return OWNED_BY_SHOPIFY.some((pattern) => pattern.test(unprefixed))
}

/** An app's proxy may have these prefixes instead of `/apps/`. So may the site's own pages. */
export function mayBeAppProxy(path: string): boolean {
  const unprefixed = path.replace(LOCALE_PREFIX, '')
  return /^\/(?:a|community|tools)\/[\w-]+(?:\/|$)/.test(unprefixed)
}

export function isCheckoutPath(path: string): boolean {
  return /^\/checkout\/?$/.test(path)
}
