import { layerRoots, markets } from '#vetrina/config/current'
import { loadContentModel } from '#vetrina/cms/models/blocks'
import { applyPlan } from '#vetrina/cms/setup/apply'
import { connect, type Connection } from '#vetrina/cms/setup/client'
import { explainFailure } from '#vetrina/cms/setup/errors'
import { planSetup, type SetupOptions, type SetupPlan } from '#vetrina/cms/setup/plan'
import { readSettings, type Settings } from '#vetrina/server/lib/settings'
import { isConfigured } from '#vetrina/server/lib/settings-check'
import { dashboardSteps } from './dashboard-steps'
import { refreshTypes, typesCover } from './generated-types'
import { describePlan, withProgress } from './report'
import { saveSettings } from './save-settings'

export interface SetupFlags {
  'dry-run'?: boolean
  'environment'?: string
  'demo'?: boolean
  'move'?: boolean
}

type Place = 'configured' | 'running sandbox' | 'stopped sandbox'

const say = (paragraph: string): void => console.log(`${paragraph}\n`)

async function setupOptions(flags: SetupFlags, settings: Settings): Promise<SetupOptions> {
  const token = settings.NUXT_DATOCMS_SETUP_TOKEN ?? settings.NUXT_DATOCMS_CMA_TOKEN
  if (!token)
    throw new Error(
      'NUXT_DATOCMS_SETUP_TOKEN is missing. In DatoCMS, create an API token with the Admin role under Project settings > API tokens, and put it in .env.',
    )
  return {
    cmaUrl: settings.NUXT_DATOCMS_CMA_URL,
    token,
    environment: flags.environment ?? settings.NUXT_DATOCMS_ENVIRONMENT,
    siteUrl: settings.NUXT_PUBLIC_SITE_URL,
    siteEnvironment: settings.NUXT_DATOCMS_ENVIRONMENT,
    staging: settings.NUXT_STAGING,
    move: flags.move,
    given: settings,
    model: await loadContentModel(layerRoots),
    markets,
  }
}

function closingWords({ deployment, readBySite, environment }: SetupPlan): string {
  if (!readBySite)
    return `The site does not read ${environment} yet. Check it, then promote it in DatoCMS under Project settings > Environments.`
  if (deployment.staging)
    return "This is a staging site: it tells search engines to stay away, and production's webhook and preview address are as they were."
  return dashboardSteps(deployment.registeredElsewhere ?? deployment.siteUrl)
}

async function addDemo(connection: Connection): Promise<void> {
  if (!isConfigured('shopify', process.env))
    throw new Error(
      'The demo content picks its products from Shopify, which is not configured. Add its settings, or start the sandbox.',
    )
  // The site's own Management API client writes the mirror.
  Object.assign(process.env, {
    NUXT_DATOCMS_CMA_TOKEN: connection.token,
    NUXT_DATOCMS_ENVIRONMENT: connection.environment,
  })
  console.log('Adding the demo content and its pictures…')
  await (
    await import('#vetrina/cms/demo')
  )
    .seedDemo(connect(connection))
    .catch((cause: unknown) => {
      throw new Error(
        `The demo content is incomplete. ${explainFailure(cause)}\nThe next run continues from there.`,
        { cause },
      )
    })
  say('The demo content is in place.')
}

async function setUp(flags: SetupFlags, place: Place): Promise<void> {
  const settings = readSettings(process.env)
  const options = await setupOptions(flags, settings)
  const plan = await planSetup(options).catch((error: unknown) => {
    throw new Error(`Nothing was changed. ${explainFailure(error)}`)
  })
  const configured = place === 'configured'
  say(describePlan(plan))
  if (configured) plan.notices.forEach(say)
  if (plan.conflicts.length)
    say(
      ['Left as they are, since changing them could lose content:', ...plan.conflicts].join('\n  '),
    )
  if (flags['dry-run'])
    return say(
      `${flags.demo ? 'The demo content would follow. ' : ''}This was a dry run, so nothing was changed.`,
    )

  const total = plan.stages.flat().length
  if (total) await withProgress(total, (onDone) => applyPlan(plan, options, onDone))
  if (configured) saveSettings(plan, settings).forEach(say)
  if (plan.conflicts.length)
    throw new Error(
      `Set-up is incomplete: ${plan.conflicts.length} of the differences above need${plan.conflicts.length > 1 ? '' : 's'} a decision of yours.`,
    )

  // A team's own models are no reason to rewrite committed files unasked: `vetrina schema` does that.
  if (!configured || !typesCover(options.model)) {
    const written = await refreshTypes({
      cdaUrl: settings.NUXT_DATOCMS_CDA_URL,
      token: options.token,
      environment: plan.environment,
    }).catch((error: Error) => {
      throw new Error(
        `The project is set up, but its GraphQL types could not be generated. ${error.message} Run \`vetrina schema\`.`,
      )
    })
    if (written.length) say(`Wrote ${written.join(' and ')}.`)
  }
  if (flags.demo) await addDemo({ ...options, environment: plan.environment })
  if (configured) say(closingWords(plan))
}

export async function runSetup(flags: SetupFlags): Promise<void> {
  if (flags.environment && !/^[a-z0-9-]+$/.test(flags.environment))
    throw new Error('--environment must be lower-case letters, digits and hyphens.')
  if (isConfigured('datocms', process.env)) return setUp(flags, 'configured')
  const dataDir = readSettings(process.env).NUXT_DATA_DIR
  say(`DatoCMS is not configured, so this is the sandbox's project in ${dataDir}.`)
  const { withSandboxProject } = await import('./sandbox-project')
  await withSandboxProject(dataDir, (running) =>
    setUp(flags, running ? 'running sandbox' : 'stopped sandbox'),
  )
}
