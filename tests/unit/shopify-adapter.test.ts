// @vitest-environment happy-dom
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { shopifyAdapter } from '#vetrina/components/consent/shopify/adapter'
import { sharedDomain } from '#vetrina/components/consent/shopify/customer-privacy'
import type { CustomerPrivacy } from '#vetrina/components/consent/shopify/customer-privacy'
import { startReporter } from '#vetrina/components/consent/shopify/reporter'
import type { Consent, ShopEvent } from '#vetrina/shared/analytics'

const SETUP = {
  shopId: 'gid://shopify/Shop/1',
  currency: 'EUR',
  country: 'DE',
  language: 'DE',
  publicToken: 'public',
  checkoutHost: 'checkout.example.com',
  privacyScriptUrl: '/privacy.js',
  eventsUrl: '/events',
}
const SEARCH: ShopEvent = { name: 'search_submitted', terms: 'mug' }
const OCCASION = { url: 'https://example.com/search', referrer: '' }

let consent: Consent
let sent: Record<string, unknown>[]
let scripts: HTMLScriptElement[]
const setTrackingConsent = vi.fn<CustomerPrivacy['setTrackingConsent']>((_, done) => done(null))

/** Does what Shopify's script does once it has arrived. */
async function runScript(changes: Partial<CustomerPrivacy> = {}): Promise<void> {
  await expect.poll(() => scripts).toHaveLength(1)
  Object.assign(Reflect.get(window, 'Shopify').customerPrivacy, {
    consentStatus: 'loaded',
    setTrackingConsent,
    currentVisitorConsent: () => ({}),
    analyticsProcessingAllowed: () => true,
    marketingAllowed: () => true,
    saleOfDataAllowed: () => true,
    __internal: { uniqueToken: () => 'unique', visitToken: () => 'visit' },
    ...changes,
  })
  document.dispatchEvent(new CustomEvent('consentTrackingApiLoaded'))
}

async function startedReporter(changes?: Partial<CustomerPrivacy>) {
  const starting = startReporter('/setup', () => consent)
  await runScript(changes)
  return (await starting)!
}

beforeEach(() => {
  consent = { analytics: true, marketing: true }
  sent = []
  scripts = []
  setTrackingConsent.mockClear()
  vi.stubGlobal('Shopify', undefined)
  vi.spyOn(document.head, 'append').mockImplementation((script) => {
    scripts.push(script as HTMLScriptElement)
  })
  vi.stubGlobal('fetch', async (url: string, init?: { body: string }) => {
    if (url === '/setup') return new Response(JSON.stringify(SETUP))
    const events: { payload: Record<string, unknown> }[] = JSON.parse(init!.body).events
    sent.push(...events.map(({ payload }) => payload))
    return new Response('')
  })
})
afterEach(() => {
  vi.restoreAllMocks()
})

function adapter(cartCookie?: string) {
  return shopifyAdapter({
    setupUrl: '/setup',
    readConsent: () => consent,
    readCartCookie: () => cartCookie,
  })
}

it('holds events until the script is ready, each with the address at which it happened', async () => {
  const report = adapter()
  for (const path of ['/first', '/second']) {
    history.pushState(null, '', path)
    report(SEARCH)
  }
  await runScript()
  await expect
    .poll(() => sent.map((event) => event.event_source_url))
    .toEqual([`${location.origin}/first`, `${location.origin}/second`])
  expect(setTrackingConsent).toHaveBeenCalledOnce()
})

it.each(['gid%3A%2F%2Fshopify%2FCart%2Ftoken', 'token%3Fkey%3Dsecret', 'token?key=secret'])(
  'sends the token of the cart %s, and no key',
  async (cartCookie) => {
    const report = await startedReporter()
    const referrer = 'https://checkout.example.com/cart/c/token?key=secret'
    await report({ name: 'product_added', items: [] }, { ...OCCASION, referrer, cartCookie })
    expect(sent).toMatchObject([{ cart_token: 'token' }])
    expect(JSON.stringify(sent)).not.toContain('secret')
  },
)

it('loads no script if consent is withdrawn while it starts', async () => {
  const starting = startReporter('/setup', () => consent)
  consent = { analytics: false, marketing: false }
  expect(await starting).toBeUndefined()
  expect(scripts).toEqual([])
})

it('sends nothing once another tab has withdrawn', async () => {
  const report = await startedReporter()
  consent = { analytics: false, marketing: false }
  await report(SEARCH, OCCASION)
  expect(sent).toEqual([])
})

it('sends nothing that Shopify’s script forbids', async () => {
  const report = await startedReporter({ analyticsProcessingAllowed: () => false })
  await report(SEARCH, OCCASION)
  expect(sent).toEqual([])
})

it('keeps marketing and the sale of data off, as Global Privacy Control asks', async () => {
  consent = { analytics: true, marketing: false }
  const report = await startedReporter()
  await report(SEARCH, OCCASION)
  expect(setTrackingConsent.mock.calls[0]?.[0]).toMatchObject({
    analytics: true,
    marketing: false,
    sale_of_data: false,
    checkoutRootDomain: location.host,
  })
  expect(sent).toMatchObject([{ marketing_allowed: false, sale_of_data_allowed: false }])
})

it('only warns when the script is blocked', async () => {
  const warn = vi.spyOn(console, 'warn').mockReturnValue()
  adapter()(SEARCH)
  await expect.poll(() => scripts).toHaveLength(1)
  scripts[0]?.dispatchEvent(new Event('error'))
  await expect.poll(() => String(warn.mock.calls)).toContain('did not load')
  expect(sent).toEqual([])
})

it.each([
  ['www.example.com', 'checkout.example.com', '.example.com'],
  ['example.com', 'checkout.example.com', '.example.com'],
  ['example.com', 'shop.myshopify.com', undefined],
  ['example.com', 'myexample.com', undefined],
])('finds what %s shares with %s', (site, checkout, shared) => {
  expect(sharedDomain(site, checkout)).toBe(shared)
})
