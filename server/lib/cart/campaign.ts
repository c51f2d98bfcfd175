import { getRequestHeader, getRequestURL } from 'h3'
import { campaignParams } from '#vetrina-config'
import { CAMPAIGN_COOKIE, campaignOf, packCampaign, unpackCampaign } from '#vetrina/shared/campaign'
import { readCookie, visitorEvent, writeCookie } from '../http/cookies'

/** The parameters on this request, or on the page of ours that sent it. Without scripts, that is the only sight of them. */
function campaignInSight(): URLSearchParams | undefined {
  const event = visitorEvent()
  const referer = getRequestHeader(event, 'referer') ?? ''
  const fromHere =
    URL.canParse(referer) &&
    (getRequestHeader(event, 'sec-fetch-site') === 'same-origin' ||
      new URL(referer).host === getRequestURL(event, { xForwardedHost: true }).host)
  return [getRequestURL(event).search, fromHere ? new URL(referer).search : '']
    .map((query) => campaignOf(campaignParams, query))
    .find(({ size }) => size)
}

export function rememberCampaign(): void {
  const campaign = campaignInSight()
  const value = campaign && packCampaign(campaign)
  if (value && value !== readCookie(CAMPAIGN_COOKIE))
    writeCookie(CAMPAIGN_COOKIE, value, { readable: true })
}

/** The address's own parameters stay as they are. */
export function withCampaign(address: string): string {
  const url = new URL(address)
  const campaign = campaignInSight() ?? unpackCampaign(campaignParams, readCookie(CAMPAIGN_COOKIE))
  const extra = String(
    new URLSearchParams([...campaign].filter(([name]) => !url.searchParams.has(name))),
  )
  if (extra) url.search += `${url.search ? '&' : ''}${extra}`
  return url.href
}
