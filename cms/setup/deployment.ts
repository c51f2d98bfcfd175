import { isLoopback } from '#vetrina/server/lib/settings'
import type { SharedState } from './project'

export const PRODUCTION_NAME = 'Vetrina'

export interface SiteOptions {
  siteUrl: string
  /** The environment that the site's own settings name. */
  siteEnvironment?: string
  /** Unset, a site on a forked environment is staging, unless it has production's address. */
  staging?: boolean
  /** Take production's webhook and preview address over from another address. */
  move?: boolean
}

/** Which of a project's sites this one is. */
export interface Deployment {
  /** Names its webhook, preview address, search index, roles and tokens. */
  name: string
  siteUrl: string
  staging: boolean
  /** Set when this name belongs to a site at another address, which must keep working. */
  registeredElsewhere?: string
  /** Whether DatoCMS can call it. */
  reachable: boolean
}

function registeredOrigin(name: string, { webhooks }: SharedState): string | undefined {
  const url = webhooks.find((webhook) => webhook.name === name)?.url
  return url && URL.canParse(url) ? new URL(url).origin : undefined
}

export function identifyDeployment(
  site: SiteOptions,
  cmaUrl: string,
  environment: { id: string; primary: boolean },
  shared: SharedState,
): Deployment {
  const { siteUrl } = site
  const hasProductionAddress = registeredOrigin(PRODUCTION_NAME, shared) === siteUrl
  const staging = site.staging ?? (!environment.primary && !hasProductionAddress)
  if (staging && hasProductionAddress)
    throw new Error(
      `NUXT_STAGING is true, but ${siteUrl} is the production site. Give staging its own NUXT_PUBLIC_SITE_URL.`,
    )
  const name = staging ? `${PRODUCTION_NAME} staging (${environment.id})` : PRODUCTION_NAME
  const registered = registeredOrigin(name, shared)
  const takesAddress = registered === siteUrl || site.move
  return {
    name,
    siteUrl,
    staging,
    registeredElsewhere: takesAddress ? undefined : registered,
    reachable: !isLoopback(siteUrl) || isLoopback(cmaUrl),
  }
}
