import { analytics } from '#vetrina-config'
import type { AnalyticsConfig } from '#vetrina/shared/analytics'
import { settings } from './settings'

/** Null when nothing tracks, so that nobody is asked for consent. */
export function analyticsConfig(): AnalyticsConfig | null {
  const config = {
    ...analytics,
    tagManagerId: settings().NUXT_TAG_MANAGER_ID ?? analytics.tagManagerId,
  }
  const tracks =
    config.tagManagerId || config.dataLayer || config.ownAdapter || config.scripts.length > 0
  return tracks ? config : null
}
