import { sendRedirect, setResponseHeader } from 'h3'
import type { H3Event } from 'h3'
import { markets } from '#vetrina-config'
import { isLocalPath, locateMarket, marketPath } from '#vetrina/shared/markets'
import { currentScope, keepPrivate } from '../scope'

const MAX_TARGET_LENGTH = 1000

/**
 * A target from a query, as an encoded path on this site. It is in the scope's market, unless it
 * names another.
 */
export function localTarget(target: string | null | undefined, fallback: string): string {
  const { market } = currentScope()
  if (!target || !isLocalPath(target)) return marketPath(market, fallback)

  const url = new URL(target, 'http://site.invalid')
  const path = url.pathname + url.search + url.hash
  // Checked again, since `/.//host` resolves to `//host`.
  if (!isLocalPath(path) || path.length > MAX_TARGET_LENGTH) return marketPath(market, fallback)

  const hasPrefix = locateMarket(markets, market.host, url.pathname).market.prefix !== ''
  return hasPrefix ? path : marketPath(market, path)
}

export function neverStore(event: H3Event): void {
  keepPrivate()
  setResponseHeader(event, 'Cache-Control', 'private, no-store')
}

/** A 303 to `location`, exactly as it is given. */
export function seeOther(event: H3Event, location: string): Promise<void> {
  neverStore(event)
  return sendRedirect(event, location, 303)
}

/** A 303 to a site path, in the scope's market. */
export function seePage(event: H3Event, path: string): Promise<void> {
  return seeOther(event, marketPath(currentScope().market, path))
}
