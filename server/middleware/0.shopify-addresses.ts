import { defineEventHandler } from 'h3'
import { parsePath } from 'ufo'
import { isCheckoutPath, isShopifyPath, mayBeAppProxy } from '#vetrina/shared/shopify-paths'
import { rememberCampaign } from '../lib/cart/campaign'
import { openCheckout } from '../lib/cart/open-checkout'
import { forwardToShopify } from '../lib/handlers/shopify-addresses'
import { hasDiscount } from '../lib/http/address'
import { currentScope } from '../lib/scope'
import { isClaimedByCode, isClaimedByContent, isVacant } from '../lib/views/claimed-paths'

/** An editor could have chosen these for a page. The others hold tokens, which the CMS never sees. */
const PAGE_LIKE_PATH = /^\/(?:apps\/|checkout\/?$)/

async function isClaimed(path: string): Promise<boolean> {
  if (await isClaimedByCode(path)) return true
  return PAGE_LIKE_PATH.test(path) && isClaimedByContent(path)
}

/**
 * Answers the addresses that were Shopify's, unless the site has something of its own there. It
 * runs before the cart's links, so that a `discount` in a forwarded query is left as it is.
 */
export default defineEventHandler(async (event) => {
  const url = event.node.req.originalUrl ?? event.path
  const { pathname, search } = parsePath(url)
  const { prefix } = currentScope().market
  const path = pathname.startsWith(prefix) ? pathname.slice(prefix.length) : ''

  // These stay cacheable, since they may be pages. Forwarding one makes its response private.
  if (mayBeAppProxy(path) && !isShopifyPath(path)) {
    return (await isVacant(path)) ? forwardToShopify(event, url) : undefined
  }

  // The discount link applies its code first, and then leads here again.
  const isCheckout = isCheckoutPath(path) && !(event.method === 'GET' && hasDiscount(url))
  if (!isCheckout && !isShopifyPath(path)) return undefined
  if (await isClaimed(path)) return undefined
  if (!isCheckout) return forwardToShopify(event, url)

  rememberCampaign()
  return openCheckout(event, new URLSearchParams(search))
})
