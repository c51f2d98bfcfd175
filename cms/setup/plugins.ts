import { isDeepStrictEqual } from 'node:util'
import type { ApiTypes } from '@datocms/cma-client-node'
import { derivedId } from '#vetrina/server/lib/content/ids'
import type { Deployment } from './deployment'
import { createOnce } from './ids'
import { additions, changedNames, hasChanges, merge } from './merge'
import type { EnvironmentState } from './project'
import type { Secrets } from './secrets'
import type { Step } from './types'

const OWN_NAME = 'Vetrina'
const WEB_PREVIEWS = 'datocms-plugin-web-previews'

type Installed = Pick<EnvironmentState, 'plugins'>

interface Frontend {
  name: string
  previewWebhook: string
  customHeaders?: { name: string; value: string }[]
  visualEditing?: { enableDraftModeUrl: string }
}

export function findOwnPlugin({ plugins }: Installed): ApiTypes.Plugin | undefined {
  return (
    plugins.find((plugin) => plugin.id === derivedId('plugin')) ??
    plugins.find((plugin) => plugin.name === OWN_NAME)
  )
}

function findWebPreviews({ plugins }: Installed): ApiTypes.Plugin | undefined {
  return plugins.find((plugin) => plugin.package_name === WEB_PREVIEWS)
}

export function frontends(state: Installed): Frontend[] {
  const list = findWebPreviews(state)?.parameters.frontends
  return Array.isArray(list) ? list : []
}

export function findFrontend(name: string, state: EnvironmentState): Frontend | undefined {
  return frontends(state).find((frontend) => frontend.name === name)
}

/** A fork keeps production's copy of the plugin: promoting it must not send editors to staging. */
export function ownPluginUrl(deployment: Deployment, state: Installed): string {
  const current = findOwnPlugin(state)
  const servesOtherSites = frontends(state).some((frontend) => frontend.name !== deployment.name)
  if (current && deployment.staging && servesOtherSites) return current.url
  return `${deployment.registeredElsewhere ?? deployment.siteUrl}/cms-plugin/`
}

export function planOwnPlugin(id: string, deployment: Deployment, state: EnvironmentState): Step[] {
  const current = findOwnPlugin(state)
  const url = ownPluginUrl(deployment, state)
  const permissions: ApiTypes.Plugin['permissions'] = ['currentUserAccessToken']
  const steps: Step[] = []
  if (!current) {
    const body = {
      id,
      name: OWN_NAME,
      description: 'Shopify picker, page paths, and a guard for the site settings.',
      url,
      permissions,
    }
    steps.push({
      summary: `Install the plugin ${OWN_NAME} from ${url}`,
      run: (client) =>
        createOnce(
          () => client.plugins.create(body),
          () => client.plugins.find(id),
        ),
    })
  }
  const changes = additions(current ?? { url, permissions }, {
    url,
    permissions,
    parameters: { allowedRoleIds: [] },
  })
  if (hasChanges(changes))
    steps.push({
      summary: `Configure the plugin ${OWN_NAME}: ${changedNames(changes)}`,
      run: (client) => client.plugins.update(id, changes),
    })
  return steps
}

/** This site's frontend, with whatever else a team has set on it. */
function wantedFrontend(
  { name, siteUrl }: Deployment,
  { draftKey, webhookSecret }: Secrets,
  current: Frontend | undefined,
): Frontend {
  const frontend = merge(current, {
    name,
    previewWebhook: `${siteUrl}/api/preview-links`,
    visualEditing: {
      enableDraftModeUrl: `${siteUrl}/api/draft-mode/enable?token=${encodeURIComponent(draftKey)}`,
    },
  })

  const headers = current?.customHeaders ?? []
  const authorization = { name: 'Authorization', value: `Bearer ${webhookSecret}` }
  const isAuthorized = headers.some((header) => isDeepStrictEqual(header, authorization))
  if (isAuthorized) return { ...frontend, customHeaders: headers }

  const otherHeaders = headers.filter((header) => header.name !== authorization.name)
  return { ...frontend, customHeaders: [authorization, ...otherHeaders] }
}

/** Each site is one frontend of Web Previews, and touches no other. */
export function planWebPreviews(
  deployment: Deployment,
  secrets: Secrets,
  state: EnvironmentState,
): Step[] {
  const current = findFrontend(deployment.name, state)
  const wanted = wantedFrontend(deployment, secrets, current)
  if (isDeepStrictEqual(current, wanted)) return []

  const allFrontends = frontends(state).map((frontend) =>
    frontend === current ? wanted : frontend,
  )
  if (!current) allFrontends.push(wanted)

  let plugin = findWebPreviews(state)
  const install: Step = {
    summary: 'Install the plugin Web Previews',
    async run(client) {
      plugin = await client.plugins.create({ package_name: WEB_PREVIEWS })
    },
  }
  const configure: Step = {
    summary: `Point Web Previews at ${deployment.siteUrl}, as "${deployment.name}"`,
    run(client) {
      const { id, parameters } = plugin!
      return client.plugins.update(id, {
        parameters: { startOpen: true, ...parameters, frontends: allFrontends },
      })
    },
  }
  return plugin ? [configure] : [install, configure]
}
