import type { IncomingMessage } from 'node:http'
import { useNitroApp } from 'nitropack/runtime'
import { decodePath } from 'ufo'
import { markets } from '#vetrina-config'
import { findHandler } from '#vetrina/internals/nitro-app'
import { locateMarket } from '#vetrina/shared/markets'
import { CART_LINK_PATTERNS, matchesPattern } from '#vetrina/shared/route-patterns'
import { isCheckoutPath, isShopifyPath } from '#vetrina/shared/shopify-paths'
import { hasDiscount, withoutQuery } from '../http/address'
import { sharingOf } from '../http/sharing'
import { isClaimedByCode } from '../views/claimed-paths'
import { isPrivatePage } from '../views/page-sharing'

export function isBuildAsset(url: string): boolean {
  return url.startsWith('/_nuxt/')
}

/** The cheap part of the decision, which is all that a cache hit needs. */
export function mayBeShared({ method, url = '' }: IncomingMessage): boolean {
  if (method !== 'GET' && method !== 'HEAD') return false
  return url.startsWith('/') && !isBuildAsset(url) && !hasDiscount(url)
}

/**
 * Whether everyone gets the same answer. It is decided before anything runs, so that a private
 * handler runs only once. Pages are shared by default, and server routes are private by default.
 */
export async function isShared(url: string, host: string): Promise<boolean> {
  const pathname = withoutQuery(url)
  const handler = await findHandler(useNitroApp().router, decodePath(pathname))
  if (handler) return sharingOf(handler)?.shared ?? false
  if (pathname.startsWith('/api/') || pathname.startsWith('/__')) return false

  const { path } = locateMarket(markets, host, pathname)
  if (CART_LINK_PATTERNS.some((pattern) => matchesPattern(pattern, path))) return false
  const wasShopifys = isShopifyPath(path) || isCheckoutPath(path)
  if (wasShopifys && !(await isClaimedByCode(path))) return false
  return !(await isPrivatePage(path))
}
