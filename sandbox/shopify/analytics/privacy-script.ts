/** Stands in for Shopify's Customer Privacy script, as a headless storefront configures it. */
export const PRIVACY_SCRIPT = `{
  const privacy = window.Shopify.customerPrivacy
  const { consentDomain, storefrontAccessToken } = privacy.config
  let cookies = {}

  function choice(purpose) {
    return new URLSearchParams(cookies.trackingConsentCookie).get(purpose) ?? ''
  }

  async function ask(consent) {
    const response = await fetch(location.protocol + '//' + consentDomain + '/api/unstable/graphql.json', {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        'shopify-storefront-consent-management': '1',
        'x-shopify-storefront-access-token': storefrontAccessToken,
      },
      body: JSON.stringify({
        query: \`query Consent($consent: VisitorConsent!) {
          consentManagement {
            cookies(visitorConsent: $consent) { trackingConsentCookie shopifyUnique shopifyVisit }
          }
        }\`,
        variables: { consent },
      }),
    })
    if (!response.ok) throw new Error('The Storefront API answered ' + response.status + '.')
    const { data } = await response.json()
    cookies = data.consentManagement.cookies
  }

  async function setTrackingConsent(options, done) {
    const { analytics, marketing, preferences, sale_of_data: saleOfData } = options
    try {
      if (!options.headlessStorefront) throw new Error('headlessStorefront is missing.')
      await ask({ analytics, marketing, preferences, saleOfData })
    } catch (error) {
      done({ error: error.message })
      return
    }
    document.dispatchEvent(new CustomEvent('visitorConsentCollected'))
    done(null)
  }

  Object.assign(privacy, {
    consentStatus: 'loading',
    setTrackingConsent,
    currentVisitorConsent: () => ({
      analytics: choice('analytics'),
      marketing: choice('marketing'),
      preferences: choice('preferences'),
      sale_of_data: choice('saleOfData'),
    }),
    analyticsProcessingAllowed: () => choice('analytics') === 'yes',
    marketingAllowed: () => choice('marketing') === 'yes',
    saleOfDataAllowed: () => choice('saleOfData') === 'yes',
    __internal: {
      uniqueToken: () => cookies.shopifyUnique,
      visitToken: () => cookies.shopifyVisit,
    },
  })

  ask({}).then(() => {
    privacy.consentStatus = 'loaded'
    document.dispatchEvent(new CustomEvent('consentTrackingApiLoaded'))
  })
}
`
