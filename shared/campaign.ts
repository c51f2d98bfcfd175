import type { Consent } from './analytics'

export const CAMPAIGN_COOKIE = 'campaign'
const VERSION = '1:'
const MAX_LENGTH = 1500

/** These name a campaign. Any other parameter may identify a person, as `gclid` does. */
const ANONYMOUS_PARAMS = ['utm_*']

/** A trailing `*` in a pattern matches any ending. */
export function isCampaignParam(patterns: readonly string[], name: string): boolean {
  return patterns.some((pattern) =>
    pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern,
  )
}

export function campaignOf(patterns: readonly string[], query: string): URLSearchParams {
  const params = [...new URLSearchParams(query)]
  return new URLSearchParams(params.filter(([name]) => isCampaignParam(patterns, name)))
}

/** What may be stored and passed on. Where consent is asked, advertising ids wait for it. */
export function permittedCampaign(
  campaign: URLSearchParams,
  { consent, isConsentAsked }: { consent: Consent | undefined; isConsentAsked: boolean },
): URLSearchParams {
  const mayIdentify = consent ? consent.marketing : !isConsentAsked
  return mayIdentify ? campaign : campaignOf(ANONYMOUS_PARAMS, String(campaign))
}

/** The cookie's value, before percent-encoding. Undefined if it would be empty or too long. */
export function packCampaign(campaign: URLSearchParams): string | undefined {
  const query = String(campaign)
  if (!query || encodeURIComponent(query).length > MAX_LENGTH) return undefined
  return VERSION + query
}

export function unpackCampaign(patterns: readonly string[], value = ''): URLSearchParams {
  return campaignOf(patterns, value.startsWith(VERSION) ? value.slice(VERSION.length) : '')
}
