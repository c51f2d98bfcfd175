import { shopDomains } from '../commerce/domains'
import { allowForward, isOwnHost, isReferredBy } from '../http/bounces'
import { visitorEvent } from '../http/cookies'
import { log } from '../log'

/** Whether a redirect to the theme's account page would lead back to the site. */
function leadsBack(host: string): boolean {
  if (isOwnHost(host) || isReferredBy(host)) return true
  // A script that fetches the view loads the page next, and only that visit counts.
  const isPageLoad = !visitorEvent().path.startsWith('/api/')
  return isPageLoad && !allowForward('/account')
}

/** Shopify's own account pages, for a site that has none. Undefined where that would loop. */
export async function shopifyAccountUrl(): Promise<string | undefined> {
  const { primary, account } = await shopDomains()
  const isInTheme = account.host === primary.host
  if (!isInTheme || !leadsBack(account.host)) return account.href

  log.warn(
    { host: account.host },
    'Shopify’s account page leads back to the site. Turn on Shopify’s new customer accounts, or exempt /account from the redirect theme.',
  )
  return undefined
}
