import type { ApiTypes, Client, RawApiTypes } from '@datocms/cma-client-node'
import { loadContentModel } from '#vetrina/cms/models/blocks'
import { syncPermissions } from '#vetrina/cms/setup/access'
import { connect } from '#vetrina/cms/setup/client'
import { planContentModel } from '#vetrina/cms/setup/content-model'
import { explainFailure } from '#vetrina/cms/setup/errors'
import { findOwnPlugin, frontends } from '#vetrina/cms/setup/plugins'
import { readEnvironment } from '#vetrina/cms/setup/project'
import type { EnvironmentState } from '#vetrina/cms/setup/project'
import { resolveReferences } from '#vetrina/cms/setup/references'
import { layerRoots, markets } from '#vetrina/config/current'
import { isShadowedHere, pageAddresses } from '#vetrina/server/lib/content/published'
import { inMarket } from '#vetrina/server/lib/scope'
import { settings } from '#vetrina/server/lib/settings'
import { marketPath } from '#vetrina/shared/markets'
import { readDeliverySchema } from '../schema/delivery'
import { faultsIn, operationsOf } from '../schema/queries'
import type { Report } from './report'
import { checkDeliveryTokens, checkSearchToken, delivery, RUN_SETUP } from './tokens'

const clientWith = (token: string): Client =>
  connect({
    token,
    cmaUrl: settings().NUXT_DATOCMS_CMA_URL,
    environment: settings().NUXT_DATOCMS_ENVIRONMENT,
  })

async function checkWriting(
  report: Report,
  client: Client,
  itemTypeId: (apiKey: string) => string,
): Promise<void> {
  const { included = [] } = (await client.users.rawFindMe({ include: 'role' })) as {
    included?: RawApiTypes.Role[]
  }
  const role = included.find(({ type }) => type === 'role')
  const granted = (role?.meta?.final_permissions ?? role?.attributes)
    ?.positive_item_type_permissions
  const environment =
    settings().NUXT_DATOCMS_ENVIRONMENT ??
    (await client.environments.list()).find(({ meta }) => meta.primary)!.id
  const lacking = syncPermissions({ environment, itemTypeId }).filter(
    (needed) =>
      granted &&
      !granted.some(
        (rule) =>
          rule.environment === environment &&
          [needed.action, 'all'].includes(rule.action) &&
          (rule.item_type ?? needed.item_type) === needed.item_type,
      ),
  )
  report.expectNone(
    lacking.map(({ action, item_type: id }) => `${action} on model ${id}`),
    'NUXT_DATOCMS_CMA_TOKEN may write the mirror and redirects.',
    'NUXT_DATOCMS_CMA_TOKEN lacks these permissions:',
    RUN_SETUP,
  )
}

function checkPlugins(report: Report, state: Pick<EnvironmentState, 'plugins'>): void {
  const {
    NUXT_PUBLIC_SITE_URL: siteUrl,
    NUXT_DATOCMS_DRAFT_KEY: key,
    NUXT_DATOCMS_WEBHOOK_SECRET: secret,
  } = settings()
  const frontend = frontends(state).find(
    ({ previewWebhook }) => previewWebhook === `${siteUrl}/api/preview-links`,
  )
  const faults = [
    !findOwnPlugin(state) && 'The Vetrina plugin is not installed.',
    !frontend && `Web Previews does not point at ${siteUrl}.`,
    frontend &&
      !frontend.customHeaders?.some(({ value }) => value === `Bearer ${secret}`) &&
      'Web Previews has another secret than NUXT_DATOCMS_WEBHOOK_SECRET.',
    frontend &&
      key &&
      !frontend.visualEditing?.enableDraftModeUrl.includes(encodeURIComponent(key)) &&
      'Web Previews has another key than NUXT_DATOCMS_DRAFT_KEY.',
  ]
  report.expectNone(
    faults.filter((fault) => typeof fault === 'string'),
    'Both plugins are installed and point here.',
    'The plugins need attention:',
    'Run `vetrina setup`, with --move if the site has a new address.',
  )
}

function checkWebhook(report: Report, webhooks: ApiTypes.Webhook[]): void {
  const { NUXT_PUBLIC_SITE_URL: siteUrl, NUXT_DATOCMS_WEBHOOK_SECRET: secret } = settings()
  const webhook = webhooks.find(({ url }) => url === `${siteUrl}/api/webhooks/datocms`)
  const faults = webhook
    ? [
        !webhook.enabled && 'It is switched off.',
        webhook.headers.Authorization !== `Bearer ${secret}` &&
          'It has another secret than NUXT_DATOCMS_WEBHOOK_SECRET.',
        !webhook.events.some((event) => event.entity_type === 'cda_cache_tags') &&
          'It does not send cache tags.',
      ]
    : [`None points at ${siteUrl}.`]
  report.expectNone(
    faults.filter((fault) => typeof fault === 'string'),
    'The webhook points here.',
    'The webhook needs attention:',
    'Run `vetrina setup`, with --move if the site has a new address.',
  )
}

/** The site's own token sees neither webhooks nor the plugins' settings. */
async function checkIntegrations(report: Report, admin: Client): Promise<void> {
  const [webhooks, plugins] = await Promise.all([
    admin.webhooks.list(),
    admin.plugins.list(),
  ]).catch(() => [])
  if (!webhooks || plugins.some(({ parameters }) => !parameters))
    return report.warn(
      'The plugins and the webhook were not checked, since no token here may read them.',
      'Set a working NUXT_DATOCMS_SETUP_TOKEN for this run.',
    )
  checkPlugins(report, { plugins })
  checkWebhook(report, webhooks)
}

async function checkProject(report: Report): Promise<void> {
  const token = settings().NUXT_DATOCMS_CMA_TOKEN
  if (!token)
    return report.fail(
      'NUXT_DATOCMS_CMA_TOKEN is missing, so products are not mirrored and moved pages leave no redirects.',
      RUN_SETUP,
    )
  const client = clientWith(token)
  const state = await readEnvironment(client).catch((error: unknown) =>
    report.fail(
      `NUXT_DATOCMS_CMA_TOKEN does not work. ${explainFailure(error)}`,
      'Empty it and run `vetrina setup`, which writes the right one.',
    ),
  )
  if (!state) return
  const model = await loadContentModel(layerRoots)
  const references = resolveReferences(model, state)
  await checkWriting(report, client, references.itemTypeId)
  const locales = markets.flatMap(({ id, locale, fallbackLocales }) =>
    [locale, ...fallbackLocales]
      .filter((name) => !state.site.attributes.locales.includes(name))
      .map((name) => `${name}, for the market ${id}`),
  )
  report.expectNone(
    locales,
    "The project has every market's locales.",
    'The project lacks these locales:',
    RUN_SETUP,
  )
  const { stages, conflicts } = planContentModel({ ...references, model, markets }, state)
  report.expectNone(
    [...conflicts, ...stages.flat().map(({ summary }) => summary)],
    'The model matches the code.',
    'The model has drifted from the code. It needs:',
    RUN_SETUP,
  )
  await checkIntegrations(report, clientWith(settings().NUXT_DATOCMS_SETUP_TOKEN ?? token))
}

export async function checkDatoCms(report: Report): Promise<void> {
  const canRead = await checkDeliveryTokens(report)
  await checkSearchToken(report)
  await checkProject(report)
  if (!canRead) return
  const operations = await operationsOf(layerRoots, 'content')
  const faults = faultsIn(
    operations,
    await readDeliverySchema(delivery(settings().NUXT_DATOCMS_PUBLISHED_CDA_TOKEN!)),
  )
  report.expectNone(
    faults,
    `All ${operations.length} queries fit the project's schema.`,
    "These queries do not fit the project's schema:",
    RUN_SETUP,
  )
  // With a locale or a field missing these cannot be read, and that has been reported.
  const shadowed = await Promise.all(
    markets.map((market) =>
      inMarket(market, () =>
        pageAddresses().then(
          (pages) =>
            pages
              .filter(({ path }) => isShadowedHere(path))
              .map(({ path }) => marketPath(market, path)),
          () => [],
        ),
      ),
    ),
  )
  report.expectNone(
    shadowed.flat(),
    'No page is shadowed by a built-in route.',
    "A built-in route answers at these pages' addresses:",
    'Give them other slugs.',
  )
}
