import { buildClientSchema, getIntrospectionQuery } from 'graphql'
import type { IntrospectionQuery } from 'graphql'
import { layerRoots, markets } from '#vetrina/config/current'
import { discover } from '#vetrina/server/lib/account/endpoints'
import { isSoldOutHere, shopReadiness } from '#vetrina/server/lib/commerce/readiness'
import { SHOPIFY_API_VERSION } from '#vetrina/server/lib/commerce/graphql'
import { inMarket } from '#vetrina/server/lib/scope'
import { settings } from '#vetrina/server/lib/settings'
import { faultsIn, operationsOf } from '../schema/queries'
import type { Report } from './report'

const TOKEN_HEADERS = {
  NUXT_SHOPIFY_STOREFRONT_TOKEN: 'X-Shopify-Storefront-Access-Token',
  NUXT_SHOPIFY_PRIVATE_TOKEN: 'Shopify-Storefront-Private-Token',
} as const
const NOTICE_DAYS = 90
const HEADLESS = 'Shopify admin > Sales channels > Headless'

type TokenName = keyof typeof TOKEN_HEADERS

function ask(name: TokenName, query: string): Promise<Response | undefined> {
  const headers = { 'content-type': 'application/json', [TOKEN_HEADERS[name]]: settings()[name]! }
  return fetch(`${settings().NUXT_SHOPIFY_DOMAIN}/api/${SHOPIFY_API_VERSION}/graphql.json`, {
    method: 'POST',
    headers,
    body: JSON.stringify({ query }),
    signal: AbortSignal.timeout(30_000),
  }).catch(() => undefined)
}

async function checkToken(report: Report, name: TokenName): Promise<boolean> {
  const response = await ask(name, '{ shop { name } }')
  if (response?.ok) report.ok(`${name} is accepted.`)
  else if (response?.status === 401 || response?.status === 403)
    report.fail(
      `Shopify refuses ${name} (HTTP ${response.status}).`,
      `Copy it again from ${HEADLESS}.`,
    )
  else
    report.fail(
      `${settings().NUXT_SHOPIFY_DOMAIN} ${response ? `answered ${response.status}` : 'could not be reached'}.`,
      "Set NUXT_SHOPIFY_DOMAIN to the shop's myshopify.com domain, and check that the shop is open.",
    )
  return !!response?.ok
}

function checkVersion(report: Report, served: string | null): void {
  const end = new Date(
    `${Number(SHOPIFY_API_VERSION.slice(0, 4)) + 1}${SHOPIFY_API_VERSION.slice(4)}-01`,
  )
  const window = `API version ${SHOPIFY_API_VERSION} is supported until ${end.toISOString().slice(0, 7)}.`
  if (served && served !== SHOPIFY_API_VERSION)
    report.fail(
      `Shopify has retired API version ${SHOPIFY_API_VERSION}, and answers with ${served}.`,
      'Upgrade Vetrina.',
    )
  else if (end.getTime() - Date.now() < NOTICE_DAYS * 86_400_000)
    report.warn(window, 'Upgrade Vetrina before then.')
  else report.ok(window)
}

async function checkMarkets(report: Report): Promise<void> {
  const answers = await Promise.all(markets.map((market) => inMarket(market, shopReadiness)))
  const variantId = answers[0]!.forSale.nodes[0]?.selectedOrFirstAvailableVariant?.id
  const unshipped = await Promise.all(
    markets.map(async (market) =>
      (await inMarket(market, () => isSoldOutHere(variantId)))
        ? `${market.id}: ${market.country}`
        : [],
    ),
  )
  const {
    shop,
    localization: { availableCountries },
  } = answers[0]!
  const unknown = markets.flatMap(({ id, country, language }, index) => [
    ...(availableCountries.some(({ isoCode }) => isoCode === country)
      ? []
      : [`${id}: the country ${country}`]),
    ...(answers[index]!.localization.language.isoCode === language
      ? []
      : [`${id}: the language ${language}`]),
  ])
  report.expectNone(
    unknown,
    "The shop has every market's country and language.",
    'The shop lacks these:',
    'Add them under Settings > Markets and Settings > Languages, or change `markets` in vetrina.config.ts.',
  )
  report.expectNone(
    markets.filter((_, index) => !answers[index]!.products.nodes.length).map(({ id }) => id),
    'Products are visible in every market.',
    'No product is visible in these markets:',
    'Publish products to the Headless channel, and include them in the market.',
  )
  report.expectNone(
    unshipped.flat(),
    'Carts can be made in every market.',
    'A product that is in stock counts as sold out in these markets:',
    'Under Settings > Shipping and delivery, give each country a rate.',
  )
  const ownHosts = [
    new URL(settings().NUXT_PUBLIC_SITE_URL).host,
    ...markets.map(({ host }) => host),
  ]
  if (!ownHosts.includes(shop.primaryDomain.host))
    report.ok(`Checkout is served at ${shop.primaryDomain.host}.`)
  else
    report.fail(
      `Checkout's host, ${shop.primaryDomain.host}, is the site's own, so checkout would lead back to the site.`,
      'Under Settings > Domains, make a subdomain such as checkout.example.com the primary domain.',
    )
}

async function checkAccounts(report: Report): Promise<void> {
  await Promise.all([discover('openid-configuration'), discover('customer-account-api')]).then(
    () =>
      report.ok(
        'The shop offers customer accounts. Only a sign-in can check NUXT_SHOPIFY_CUSTOMER_CLIENT_ID and its addresses.',
      ),
    (error: Error) =>
      report.fail(
        `Customers cannot sign in. ${error.message}.`,
        'Under Settings > Customer accounts, turn customer accounts on.',
      ),
  )
}

export async function checkShopify(report: Report): Promise<void> {
  const names = (Object.keys(TOKEN_HEADERS) as TokenName[]).filter((name) => settings()[name])
  let areAccepted = true
  for (const name of names) areAccepted = (await checkToken(report, name)) && areAccepted
  if (!settings().NUXT_SHOPIFY_PRIVATE_TOKEN)
    report.warn(
      'There is no private token, so Shopify may throttle the server as a bot.',
      `Set NUXT_SHOPIFY_PRIVATE_TOKEN, from ${HEADLESS}.`,
    )
  if (settings().NUXT_SHOPIFY_WEBHOOK_SECRET)
    report.ok(
      'Webhooks have a secret. No token can list them, so check them under Settings > Notifications > Webhooks.',
    )
  else
    report.fail(
      "NUXT_SHOPIFY_WEBHOOK_SECRET is missing, so every webhook is refused and changes show only after the cache's lifetime.",
      'Copy the signing key from Settings > Notifications > Webhooks.',
    )
  if (!areAccepted) return

  const response = await ask(names[0]!, getIntrospectionQuery({ descriptions: false }))
  checkVersion(report, response!.headers.get('x-shopify-api-version'))
  const operations = await operationsOf(layerRoots, 'commerce')
  const schema = buildClientSchema(((await response!.json()) as { data: IntrospectionQuery }).data)
  report.expectNone(
    faultsIn(operations, schema),
    `All ${operations.length} queries fit the shop's schema.`,
    "These queries do not fit the shop's schema:",
    'Upgrade Vetrina, or mend the query if it is your own.',
  )
  await checkMarkets(report).catch((error: Error) =>
    report.fail(
      error.message,
      `Under ${HEADLESS} > Storefront API, allow products, tags, selling plans, metaobjects, content and checkouts.`,
    ),
  )
  if (settings().NUXT_SHOPIFY_CUSTOMER_CLIENT_ID) await checkAccounts(report)
}
