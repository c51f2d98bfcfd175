import type { Settings } from '#vetrina/server/lib/settings'
import type { Market } from '#vetrina/shared/markets'
import type { ContentModel } from '../models/types'
import { planAccess, planRoles, TOKENS } from './access'
import { connect, type Connection } from './client'
import { planContentModel, planLocales } from './content-model'
import {
  identifyDeployment,
  PRODUCTION_NAME,
  type Deployment,
  type SiteOptions,
} from './deployment'
import { findTarget } from './environment'
import { planMenu } from './menu'
import { planOwnPlugin, planWebPreviews } from './plugins'
import { readEnvironment, readShared, type SharedState } from './project'
import { resolveReferences } from './references'
import { planSearchIndex } from './search-index'
import { chooseSecrets } from './secrets'
import type { IssuedSettings, Plan } from './types'
import { planWebhook } from './webhook'

export interface SetupOptions extends Connection, SiteOptions {
  model: ContentModel
  markets: readonly Market[]
  /** The settings that the site has already. */
  given?: Partial<Settings>
}

export interface SetupPlan extends Plan {
  deployment: Deployment
  /** Whether the site itself reads the environment that was set up. */
  readBySite: boolean
  /** The address of the project's editor. */
  editingUrl?: string
  /** Settings that hold a token which the team made, and which must stay. */
  teamTokens: string[]
}

const REVALIDATION =
  'Validators change, so DatoCMS checks existing records again. Until it has, pages that are not cached may fail, and a record that lacks a new required field stays off the site. On a live site, use --environment.'

function notices({ name, siteUrl, registeredElsewhere, reachable }: Deployment): string[] {
  if (registeredElsewhere) {
    return [
      `"${name}" is the site at ${registeredElsewhere}, so its webhook and preview address stay as they are. If it has moved to ${siteUrl}, run \`vetrina setup --move\`. For a second site, use --environment or set NUXT_STAGING=true.`,
    ]
  }
  return reachable
    ? []
    : [
        `DatoCMS cannot call ${siteUrl}, so there is no webhook and no search crawl yet. Set NUXT_PUBLIC_SITE_URL to the public address and run \`vetrina setup\` again.`,
      ]
}

function findTeamTokens(
  { given = {}, token: setupToken }: SetupOptions,
  { tokens }: SharedState,
): string[] {
  const teams = tokens.filter(
    ({ name, token }) => token !== setupToken && !name.startsWith(PRODUCTION_NAME),
  )
  return TOKENS.map(({ setting }) => setting).filter((setting) =>
    teams.some(({ token }) => token && token === given[setting]),
  )
}

/** Compares the project with what the site needs. It only reads. */
export async function planSetup(options: SetupOptions): Promise<SetupPlan> {
  const { model, markets, given = {} } = options
  const project = connect({ ...options, environment: undefined })
  const [environments, shared] = await Promise.all([
    project.environments.list(),
    readShared(project),
  ])
  const target = findTarget(options, environments)
  const state = await readEnvironment(connect({ ...options, environment: target.source }))

  const deployment = identifyDeployment(options, options.cmaUrl, target, shared)
  const context = { ...resolveReferences(model, state), model, markets }
  const contentModel = planContentModel(context, state)
  const secrets = chooseSecrets(deployment, given, state, shared)
  const issued: IssuedSettings = {
    NUXT_DATOCMS_DRAFT_KEY: secrets.draftKey,
    NUXT_DATOCMS_WEBHOOK_SECRET: secrets.webhookSecret,
  }
  const access = {
    ...context,
    environment: target.id,
    name: deployment.name,
    primaryOnly: !deployment.staging && !options.siteEnvironment,
    issued,
  }
  const ownsAddress = !deployment.registeredElsewhere

  // Permissions are given by environment. Production needs its own in a fork, or promoting the fork would lock it out.
  const productionIndex = deployment.staging
    ? shared.searchIndexes.find((index) => index.name === PRODUCTION_NAME)
    : undefined
  const productionRoles = productionIndex
    ? planRoles(
        {
          ...access,
          name: PRODUCTION_NAME,
          primaryOnly: true,
          issued: { NUXT_DATOCMS_SEARCH_INDEX_ID: productionIndex.id },
        },
        shared,
      )
    : []

  const { internal_domain } = state.site.attributes
  return {
    environment: target.id,
    stages: [
      [
        ...target.steps,
        ...planLocales(markets, state),
        ...planOwnPlugin(context.pluginId, deployment, state),
      ],
      ...contentModel.stages,
      [
        ...planMenu(model.models, context, state),
        ...planSearchIndex(deployment, shared, issued),
        ...planAccess(access, shared),
        ...productionRoles,
        ...(ownsAddress ? planWebPreviews(deployment, secrets, state) : []),
        ...(ownsAddress && deployment.reachable
          ? planWebhook(deployment, secrets.webhookSecret, context, shared)
          : []),
      ],
    ],
    conflicts: contentModel.conflicts,
    notices: [
      ...notices(deployment),
      ...(target.primary && contentModel.stages.flat().some((step) => step.revalidates)
        ? [REVALIDATION]
        : []),
    ],
    issued,
    deployment,
    readBySite:
      deployment.staging ||
      (options.siteEnvironment ? options.siteEnvironment === target.id : target.primary),
    editingUrl: internal_domain ? `https://${internal_domain}` : undefined,
    teamTokens: findTeamTokens(options, shared),
  }
}
