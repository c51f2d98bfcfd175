import { campaignParams } from '#vetrina-config'
import {
  CAMPAIGN_COOKIE,
  campaignOf,
  packCampaign,
  permittedCampaign,
  unpackCampaign,
} from '#vetrina/shared/campaign'
import { browserConsent } from '../components/consent/browser-consent'

declare module '#app' {
  interface RuntimeNuxtHooks {
    'consent:changed': () => void
  }
}

function storedCampaign(): URLSearchParams {
  // The cookie is percent-encoded. This decodes it, and never throws on a malformed one.
  const decoded = new URLSearchParams(`value=${readBrowserCookie(CAMPAIGN_COOKIE) ?? ''}`)
  return unpackCampaign(campaignParams, decoded.get('value') ?? '')
}

/** Keeps the landing page's campaign for checkout. Advertising ids wait in memory for consent. */
export default defineNuxtPlugin((nuxtApp) => {
  const isConsentAsked = useDocumentState().analytics !== null
  const landing = campaignOf(campaignParams, location.search)

  function storeCampaign(): void {
    const campaign = String(landing) ? landing : storedCampaign()
    const permitted = permittedCampaign(campaign, { consent: browserConsent(), isConsentAsked })
    const value = packCampaign(permitted)
    if (value) writeBrowserCookie(CAMPAIGN_COOKIE, value)
    else if (String(campaign)) document.cookie = `${CAMPAIGN_COOKIE}=; path=/; max-age=0`
  }

  storeCampaign()
  nuxtApp.hook('consent:changed', storeCampaign)
  // A site's own banner may write the consent cookie without calling the hook.
  nuxtApp.hook('cart:checkout', storeCampaign)
})
