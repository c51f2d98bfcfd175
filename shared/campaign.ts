export const CAMPAIGN_COOKIE = 'campaign'
const VERSION = '1:'
const MAX_LENGTH = 1500

/** A trailing `*` in a pattern matches any ending. */
export function isCampaignParam(patterns: readonly string[], name: string): boolean {
  return patterns.some((pattern) =>
    pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern,
  )
}

export function campaignOf(patterns: readonly string[], query: string): URLSearchParams {
  return new URLSearchParams(
    [...new URLSearchParams(query)].filter(([name]) => isCampaignParam(patterns, name)),
  )
}

/** The cookie's value, before percent-encoding. Undefined when there is nothing to keep, or too much. */
export function packCampaign(campaign: URLSearchParams): string | undefined {
  const query = String(campaign)
  return query && encodeURIComponent(query).length <= MAX_LENGTH ? VERSION + query : undefined
}

export function unpackCampaign(patterns: readonly string[], value = ''): URLSearchParams {
  return campaignOf(patterns, value.startsWith(VERSION) ? value.slice(VERSION.length) : '')
}
