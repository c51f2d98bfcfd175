import { getQuery, sendRedirect } from 'h3'
import type { H3Event } from 'h3'
import { withQuery } from '#vetrina/shared/preview'
import { shopDomains } from '../commerce/domains'
import { optional } from '../failures'
import { withoutQuery } from '../http/address'
import { allowForward, isOwnHost } from '../http/bounces'
import { neverStore } from '../http/redirects'
import { log } from '../log'
import { requiredSetting } from '../settings'

/** Asks Shopify not to redirect to its primary domain. Its own tools send it; it is undocumented. */
const NO_REDIRECT_PARAM = '_fd'

/** Undefined when the request has already been to the only place that is left. */
async function addressAtShopify(event: H3Event, url: string): Promise<string | undefined> {
  const permanentOrigin = new URL(requiredSetting('NUXT_SHOPIFY_DOMAIN')).origin
  const domains = await optional('the shop’s primary domain', shopDomains, undefined)
  if (domains && !isOwnHost(domains.primary.host)) return domains.primary.origin + url

  if (NO_REDIRECT_PARAM in getQuery(event)) return undefined
  return withQuery(permanentOrigin + url, `${NO_REDIRECT_PARAM}=0`)
}

/**
 * Redirects to `url`, a path with its query as they were sent, at Shopify. Where that would loop it
 * answers nothing, which leaves the request to the site's 404 page.
 */
export async function forwardToShopify(event: H3Event, url: string): Promise<void> {
  neverStore(event)
  const target = await addressAtShopify(event, url)
  const path = withoutQuery(url)
  // One picture may be asked for many times, and no theme sends a picture back.
  const isFile = path.startsWith('/cdn/') && !event.headers.get('accept')?.includes('text/html')
  if (target && (isFile || allowForward(path))) {
    const isRead = event.method === 'GET' || event.method === 'HEAD'
    return sendRedirect(event, target, isRead ? 302 : 307)
  }
  log.warn(
    'Shopify sent one of its own addresses back. Its primary domain must be another host than the site’s.',
  )
}
