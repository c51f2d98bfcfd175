import type { Consent } from '#vetrina/shared/analytics'
import type { ShopifyAnalyticsSetup } from '#vetrina/shared/shopify-analytics'
import type { Visitor } from './payloads'

type TokenReader = (options: { generateFallback: boolean; tag: string }) => string | undefined

/** The part of Shopify's Customer Privacy API that is used here. */
export interface CustomerPrivacy {
  config: object
  consentStatus: string
  currentVisitorConsent: () => Record<string, 'yes' | 'no' | ''>
  setTrackingConsent: (options: object, done: (failure?: { error?: string } | null) => void) => void
  analyticsProcessingAllowed: () => boolean
  marketingAllowed: () => boolean
  saleOfDataAllowed: () => boolean
  /** Unpublished. Shopify's own package reads the tokens here. */
  __internal?: { uniqueToken?: TokenReader; visitToken?: TokenReader }
}

interface ShopifyGlobal {
  country?: string
  locale?: string
  customerPrivacy?: Partial<CustomerPrivacy>
}

const READY_EVENTS = ['consentTrackingApiLoaded', 'visitorConsentCollected']
const TOKEN_OPTIONS = { generateFallback: true, tag: 'vetrina' }

function shopifyGlobal(): ShopifyGlobal {
  const host = window as { Shopify?: ShopifyGlobal }
  host.Shopify ??= {}
  return host.Shopify
}

/** The domain that both hosts are under, with a leading dot, if they share more than a TLD. */
export function sharedDomain(first: string, second: string): string | undefined {
  const labels = first.split('.')
  const candidates = labels.slice(0, -1).map((_, start) => `.${labels.slice(start).join('.')}`)
  return candidates.find((domain) => `.${second}`.endsWith(domain))
}

/** The script reads these as it starts. `consentDomain` sends its calls through our proxy. */
function configure(setup: ShopifyAnalyticsSetup): void {
  const shopify = shopifyGlobal()
  shopify.country = setup.country
  shopify.locale = setup.language.toLowerCase()
  shopify.customerPrivacy ??= {}
  shopify.customerPrivacy.config = {
    isHeadless: true,
    asyncConsent: true,
    asyncVisitorState: true,
    consentDomain: location.host,
    storefrontAccessToken: setup.publicToken,
  }
}

/** Resolves once the script has asked Shopify what it knows of this visitor. */
export function loadCustomerPrivacy(setup: ShopifyAnalyticsSetup): Promise<CustomerPrivacy> {
  configure(setup)
  return new Promise((resolve, reject) => {
    function resolveIfReady(): void {
      const privacy = shopifyGlobal().customerPrivacy
      if (privacy?.consentStatus === 'loaded') resolve(privacy as CustomerPrivacy)
    }
    for (const name of READY_EVENTS) document.addEventListener(name, resolveIfReady)

    const script = document.createElement('script')
    script.addEventListener('load', resolveIfReady)
    script.addEventListener('error', () => reject(new Error('Its privacy script did not load.')))
    script.src = setup.privacyScriptUrl
    document.head.append(script)
  })
}

/** Tells Shopify of the choice in our banner, unless it has that choice already. */
export async function recordConsent(
  privacy: CustomerPrivacy,
  setup: ShopifyAnalyticsSetup,
  { analytics, marketing }: Consent,
): Promise<void> {
  const choices = { analytics, marketing, preferences: analytics, sale_of_data: marketing }
  const known = privacy.currentVisitorConsent()
  const isKnown = Object.entries(choices).every(
    ([purpose, isGiven]) => known[purpose] === (isGiven ? 'yes' : 'no'),
  )
  if (isKnown) return

  const options = {
    ...choices,
    headlessStorefront: true,
    storefrontAccessToken: setup.publicToken,
    checkoutRootDomain: location.host,
    storefrontRootDomain: sharedDomain(location.hostname, setup.checkoutHost),
  }
  const failure = await new Promise<{ error?: string } | null | undefined>((resolve) => {
    privacy.setTrackingConsent(options, resolve)
  })
  if (failure?.error) throw new Error(failure.error)
}

/** Undefined when Shopify does not allow this visitor to be counted. */
export function countableVisitor(privacy: CustomerPrivacy): Visitor | undefined {
  if (privacy.currentVisitorConsent().analytics === 'no') return undefined
  if (!privacy.analyticsProcessingAllowed()) return undefined

  const uniqueToken = privacy.__internal?.uniqueToken?.(TOKEN_OPTIONS)
  const visitToken = privacy.__internal?.visitToken?.(TOKEN_OPTIONS)
  if (!uniqueToken || !visitToken) throw new Error('Its privacy script gave no visitor tokens.')
  return {
    uniqueToken,
    visitToken,
    allowsMarketing: privacy.marketingAllowed(),
    allowsSaleOfData: privacy.saleOfDataAllowed(),
  }
}
