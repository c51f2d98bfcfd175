const SHOPIFY_WEBHOOK_EVENTS = [
  'Product creation',
  'Product update',
  'Product deletion',
  'Collection creation',
  'Collection update',
  'Collection deletion',
]

/** What no token of ours can do. docs/going-live.md has each in full. */
export function dashboardSteps(siteUrl: string): string {
  const { hostname } = new URL(siteUrl)
  const bareDomain = hostname.replace(/^www\./, '')
  const webhookStep = [
    `Settings > Notifications > Webhooks: send these events, as JSON, to ${siteUrl}/api/webhooks/shopify`,
    `${SHOPIFY_WEBHOOK_EVENTS.join(', ')}.`,
    'Put the signing key shown there in NUXT_SHOPIFY_WEBHOOK_SECRET.',
    `Shopify refuses a domain that is connected to the store: if ${hostname} is, use another address of this site.`,
  ]
  const steps = [
    webhookStep.join('\n     '),
    'Products and Collections: publish them to the Headless channel.',
    "Settings > Shipping and delivery: give every market's country a rate. Without one, it sees all as sold out.",
    `Settings > Domains: make a subdomain such as checkout.${bareDomain} the primary domain, since checkout is served there.`,
    `Online Store > Themes: publish Shopify's hydrogen-redirect-theme, with ${hostname} as its hostname. Keep the old theme to roll back to.`,
  ]
  return [
    "Only Shopify's dashboard can do the rest (see docs/going-live.md):",
    ...steps.map((step, index) => `  ${index + 1}. ${step}`),
    '',
    'Then run `vetrina sync` and `vetrina doctor`. Once the site is public, publish any page, which starts the first search crawl.',
  ].join('\n')
}
