import { connect } from '#vetrina/cms/setup/client'
import { explainFailure } from '#vetrina/cms/setup/errors'
import { settings } from '#vetrina/server/lib/settings'
import { askDelivery } from '../schema/delivery'
import type { DeliveryConnection, DeliveryError } from '../schema/delivery'
import type { Report } from './report'

export const RUN_SETUP = 'Run `vetrina setup`.'
const REISSUE = (name: string): string =>
  `Empty ${name} and run \`vetrina setup\`, which writes the right one.`

export function delivery(token: string): DeliveryConnection {
  return {
    token,
    cdaUrl: settings().NUXT_DATOCMS_CDA_URL,
    environment: settings().NUXT_DATOCMS_ENVIRONMENT,
  }
}

/** Why the token cannot read, or nothing when it can. */
function refusal(token: string, includeDrafts: boolean): Promise<string | undefined> {
  return askDelivery('{ _site { locales } }', { ...delivery(token), includeDrafts }).then(
    () => undefined,
    (error: DeliveryError) => error.message,
  )
}

/** Gives whether published content can be read. */
export async function checkDeliveryTokens(report: Report): Promise<boolean> {
  const {
    NUXT_DATOCMS_PUBLISHED_CDA_TOKEN: published,
    NUXT_DATOCMS_DRAFT_CDA_TOKEN: draft,
    NUXT_DATOCMS_DRAFT_KEY: key,
  } = settings()
  const [publishedFault, publishedHidesDrafts, draftFault, draftHidesDrafts] = await Promise.all([
    refusal(published!, false),
    refusal(published!, true),
    draft && refusal(draft, false),
    draft && refusal(draft, true),
  ])
  if (!publishedFault && !publishedHidesDrafts && !draftFault && draftHidesDrafts) {
    report.fail(
      'NUXT_DATOCMS_PUBLISHED_CDA_TOKEN and NUXT_DATOCMS_DRAFT_CDA_TOKEN are swapped: the first reads drafts, and the second cannot.',
      'Swap their values.',
    )
    return true
  }
  if (publishedFault)
    report.fail(`NUXT_DATOCMS_PUBLISHED_CDA_TOKEN does not work. ${publishedFault}`, REISSUE('it'))
  else if (publishedHidesDrafts)
    report.ok('NUXT_DATOCMS_PUBLISHED_CDA_TOKEN reads published content, and no drafts.')
  else
    report.warn(
      'NUXT_DATOCMS_PUBLISHED_CDA_TOKEN can also read drafts, which it has no need to.',
      REISSUE('it'),
    )
  if (!draft || !key)
    report.warn(
      'NUXT_DATOCMS_DRAFT_CDA_TOKEN or NUXT_DATOCMS_DRAFT_KEY is missing, so editors cannot preview.',
      RUN_SETUP,
    )
  else if (draftHidesDrafts)
    report.fail(
      `NUXT_DATOCMS_DRAFT_CDA_TOKEN cannot read drafts. ${draftHidesDrafts}`,
      REISSUE('it'),
    )
  else report.ok('NUXT_DATOCMS_DRAFT_CDA_TOKEN reads drafts.')
  return !publishedFault
}

export async function checkSearchToken(report: Report): Promise<void> {
  const {
    NUXT_DATOCMS_SEARCH_TOKEN: token,
    NUXT_DATOCMS_SEARCH_INDEX_ID: id,
    NUXT_DATOCMS_CMA_URL: cmaUrl,
  } = settings()
  if (!token)
    return report.warn('Site Search is not set up, so search finds products only.', RUN_SETUP)
  await connect({ cmaUrl, token })
    .searchResults.list({ filter: { query: 'vetrina', search_index_id: id } })
    .then(
      () => report.ok('NUXT_DATOCMS_SEARCH_TOKEN searches.'),
      (error: unknown) =>
        report.fail(
          `NUXT_DATOCMS_SEARCH_TOKEN or NUXT_DATOCMS_SEARCH_INDEX_ID does not work. ${explainFailure(error)}`,
          REISSUE('both'),
        ),
    )
}
