import { buildClientSchema, getIntrospectionQuery } from 'graphql'
import type { IntrospectionQuery } from 'graphql'
import { layerRoots, markets } from '#vetrina/config/current'
import { discover } from '#vetrina/server/lib/account/endpoints'
import { catalogFacts, isSoldOutHere, shopReadiness } from '#vetrina/server/lib/commerce/readiness'
import { SHOPIFY_API_VERSION } from '#vetrina/server/lib/commerce/graphql'
import { inMarket } from '#vetrina/server/lib/scope'
import { settings } from '#vetrina/server/lib/settings'
import type { Market } from '#vetrina/shared/markets'
import { faultsIn, operationsOf } from '../schema/queries'
import { checkAllProducts } from './all-products'
import { checkPassword } from './password'
import { judgeProbe, STOREFRONT_PERMISSIONS } from './permissions'
import type { ProbeAnswer } from './permissions'
import type { Report } from './report'

const TOKEN_HEADERS = {
  NUXT_SHOPIFY_STOREFRONT_TOKEN: 'X-Shopify-Storefront-Access-Token',
  NUXT_SHOPIFY_PRIVATE_TOKEN: 'Shopify-Storefront-Private-Token',
} as const
/** How long before its API version ends a site is warned: 90 days. */
const NOTICE_MS = 90 * 24 * 60 * 60 * 1000
const HEADLESS = 'Shopify admin > Sales channels > Headless'

type TokenName = keyof typeof TOKEN_HEADERS

/** What the shop says of itself when it is asked as one market. */
interface MarketAnswer {
  market: Market
  readiness: Awaited<ReturnType<typeof shopReadiness>>
}

/** A query with this very token, where the site's client would choose one. */
function queryWith(name: TokenName, query: string): Promise<Response> {
  return fetch(`${settings().NUXT_SHOPIFY_DOMAIN}/api/${SHOPIFY_API_VERSION}/graphql.json`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', [TOKEN_HEADERS[name]]: settings()[name]! },
    body: JSON.stringify({ query }),
    signal: AbortSignal.timeout(30_000),
  })
}

/** Gives whether the token is accepted. */
async function checkToken(report: Report, name: TokenName): Promise<boolean> {
  const response = await queryWith(name, '{ shop { name } }').catch(() => undefined)
  if (response?.ok) {
    report.ok(`${name} is accepted.`)
    return true
  }
  if (response?.status === 401 || response?.status === 403) {
    report.fail(
      `Shopify refuses ${name} (HTTP ${response.status}).`,
      `Copy it again from ${HEADLESS}.`,
    )
    return false
  }
  const outcome = response ? `answered ${response.status}` : 'could not be reached'
  report.fail(
    `${settings().NUXT_SHOPIFY_DOMAIN} ${outcome}.`,
    "Set NUXT_SHOPIFY_DOMAIN to the shop's myshopify.com domain, and check that the shop is open.",
  )
  return false
}

function checkSecrets(report: Report): void {
  if (!settings().NUXT_SHOPIFY_PRIVATE_TOKEN) {
    report.warn(
      'There is no private token, so Shopify may throttle the server as a bot.',
      `Set NUXT_SHOPIFY_PRIVATE_TOKEN, from ${HEADLESS}.`,
    )
  }
  if (!settings().NUXT_SHOPIFY_WEBHOOK_SECRET) {
    return report.fail(
      "NUXT_SHOPIFY_WEBHOOK_SECRET is missing, so every webhook is refused and changes show only after the cache's lifetime.",
      'Copy the signing key from Settings > Notifications > Webhooks.',
    )
  }
  report.ok(
    'Webhooks have a secret. No token can list them, so check them under Settings > Notifications > Webhooks.',
  )
}

function checkVersion(report: Report, served: string | null): void {
  if (served && served !== SHOPIFY_API_VERSION) {
    return report.fail(
      `Shopify has retired API version ${SHOPIFY_API_VERSION}, and answers with ${served}.`,
      'Upgrade Vetrina.',
    )
  }

  // A version is named for its month, and supported for a year.
  const [year, month] = SHOPIFY_API_VERSION.split('-')
  const endMonth = `${Number(year) + 1}-${month}`
  const fact = `API version ${SHOPIFY_API_VERSION} is supported until ${endMonth}.`
  const msLeft = Date.parse(`${endMonth}-01`) - Date.now()
  if (msLeft < NOTICE_MS) report.warn(fact, 'Upgrade Vetrina before then.')
  else report.ok(fact)
}

async function checkSchema(report: Report, tokenName: TokenName): Promise<void> {
  const response = await queryWith(tokenName, getIntrospectionQuery({ descriptions: false }))
  checkVersion(report, response.headers.get('x-shopify-api-version'))

  const { data } = (await response.json()) as { data: IntrospectionQuery }
  const operations = await operationsOf(layerRoots, 'commerce')
  report.expectNone(faultsIn(operations, buildClientSchema(data)), {
    ok: `All ${operations.length} queries fit the shop's schema.`,
    problem: "These queries do not fit the shop's schema:",
    fix: 'Upgrade Vetrina, or mend the query if it is your own.',
  })
}

/** Both tokens belong to one storefront, and share its permissions. Gives whether none is missing. */
async function checkPermissions(report: Report, tokenName: TokenName): Promise<boolean> {
  const missing: string[] = []
  const unknown: string[] = []
  for (const { scope, probe, isOptional, shows } of STOREFRONT_PERMISSIONS) {
    const response = await queryWith(tokenName, probe)
    const answer: ProbeAnswer = response.ok ? await response.json() : {}
    const verdict = judgeProbe(scope, answer)
    if (verdict === 'missing' && !isOptional) missing.push(scope)
    if (verdict === 'missing' && isOptional) {
      report.warn(
        `Without the permission ${scope}, product pages leave out ${shows}.`,
        `To show it, allow that under ${HEADLESS} > Storefront API.`,
      )
    }
    if (verdict === 'unknown') unknown.push(scope)
  }

  report.expectNone(missing, {
    ok: 'The Storefront API refuses none of the permissions that the site needs.',
    problem: 'The Storefront API lacks these permissions:',
    fix: `Allow them under ${HEADLESS} > Storefront API.`,
  })
  if (unknown.length) {
    report.unknown(`Until a product can be read, these cannot be tried: ${unknown.join(', ')}.`)
  }
  return !missing.length
}

/** It reads the one field that it needs, so that no other missing permission hides a password. */
async function checkOnlineStore(report: Report, tokenName: TokenName): Promise<void> {
  const response = await queryWith(tokenName, '{ shop { primaryDomain { url } } }')
  const { data } = (await response.json()) as {
    data?: { shop?: { primaryDomain: { url: string } } } | null
  }
  await checkPassword(report, data?.shop?.primaryDomain.url ?? settings().NUXT_SHOPIFY_DOMAIN!)
}

function checkLocalization(report: Report, answers: MarketAnswer[]): void {
  const lacking: string[] = []
  for (const { market, readiness } of answers) {
    const { availableCountries, language } = readiness.localization
    const hasCountry = availableCountries.some(({ isoCode }) => isoCode === market.country)
    if (!hasCountry) lacking.push(`${market.id}: the country ${market.country}`)
    // Shopify answers in its default language when it lacks the one that was asked for.
    const hasLanguage = language.isoCode === market.language
    if (!hasLanguage) lacking.push(`${market.id}: the language ${market.language}`)
  }
  report.expectNone(lacking, {
    ok: "The shop has every market's country and language.",
    problem: 'The shop lacks these:',
    fix: 'Add them under Settings > Markets and Settings > Languages, or change `markets` in vetrina.config.ts.',
  })
}

function checkProducts(report: Report, answers: MarketAnswer[]): void {
  const emptyMarkets = answers
    .filter(({ readiness }) => !readiness.products.nodes.length)
    .map(({ market }) => market.id)
  report.expectNone(emptyMarkets, {
    ok: 'Products are visible in every market.',
    problem: 'No product is visible in these markets:',
    fix: 'Publish products to the Headless channel, and include them in the market.',
  })
}

/** A country without a shipping rate sees a variant that is in stock as sold out. */
async function checkShipping(report: Report, variantInStock: string | undefined): Promise<void> {
  const unshipped: string[] = []
  for (const market of markets) {
    const isSoldOut = await inMarket(market, () => isSoldOutHere(variantInStock))
    if (isSoldOut) unshipped.push(`${market.id}: ${market.country}`)
  }
  report.expectNone(unshipped, {
    ok: 'Carts can be made in every market.',
    problem: 'A product that is in stock counts as sold out in these markets:',
    fix: 'Under Settings > Shipping and delivery, give each country a rate.',
  })
}

function checkCheckoutHost(report: Report, checkoutHost: string): void {
  const siteHost = new URL(settings().NUXT_PUBLIC_SITE_URL).host
  const ownHosts = [siteHost, ...markets.map(({ host }) => host)]
  if (!ownHosts.includes(checkoutHost)) return report.ok(`Checkout is served at ${checkoutHost}.`)
  report.fail(
    `Checkout's host, ${checkoutHost}, is the site's own, so checkout would lead back to the site.`,
    'Under Settings > Domains, make a subdomain such as checkout.example.com the primary domain.',
  )
}

async function checkMarkets(report: Report): Promise<void> {
  const answers = await Promise.all(
    markets.map(async (market) => ({ market, readiness: await inMarket(market, shopReadiness) })),
  )
  const { forSale, shop } = answers[0]!.readiness

  checkLocalization(report, answers)
  checkProducts(report, answers)
  await checkShipping(report, forSale.nodes[0]?.selectedOrFirstAvailableVariant?.id)
  checkCheckoutHost(report, shop.primaryDomain.host)
}

async function checkAccounts(report: Report): Promise<void> {
  try {
    await Promise.all([discover('openid-configuration'), discover('customer-account-api')])
    report.ok(
      'The shop offers customer accounts. Only a sign-in can check NUXT_SHOPIFY_CUSTOMER_CLIENT_ID and its addresses.',
    )
  } catch (error) {
    report.fail(
      `Customers cannot sign in. ${(error as Error).message}.`,
      'Under Settings > Customer accounts, turn customer accounts on.',
    )
  }
}

export async function checkShopify(report: Report): Promise<void> {
  const tokenNames = (Object.keys(TOKEN_HEADERS) as TokenName[]).filter((name) => settings()[name])
  let allTokensWork = true
  for (const name of tokenNames) {
    const isAccepted = await checkToken(report, name)
    if (!isAccepted) allTokensWork = false
  }
  checkSecrets(report)
  if (!allTokensWork) return

  const tokenName = tokenNames[0]!
  await checkSchema(report, tokenName)
  await checkOnlineStore(report, tokenName)
  const hasPermissions = await checkPermissions(report, tokenName)
  if (hasPermissions) {
    await checkMarkets(report)
    checkAllProducts(report, await catalogFacts())
  } else {
    report.unknown('Markets, shipping and checkout cannot be checked without those permissions.')
  }
  if (settings().NUXT_SHOPIFY_CUSTOMER_CLIENT_ID) await checkAccounts(report)
}
