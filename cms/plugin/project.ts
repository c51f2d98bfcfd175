import { buildClient } from '@datocms/cma-client'
import type { Client } from '@datocms/cma-client'
import type { SiteAddresses } from './addresses'

/** What the site that serves the plugin writes into its page. */
export const site: SiteAddresses & { cmaUrl: string } = JSON.parse(
  document.documentElement.dataset.site!,
)

/** With the editor's own rights. */
export function clientFor({
  currentUserAccessToken,
  environment,
}: {
  currentUserAccessToken?: string
  environment: string
}): Client {
  return buildClient({
    apiToken: currentUserAccessToken ?? null,
    baseUrl: site.cmaUrl,
    environment,
    autoRetry: false,
  })
}
