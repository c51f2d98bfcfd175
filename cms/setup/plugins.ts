import { isDeepStrictEqual } from 'node:util'
import type { ApiTypes } from '@datocms/cma-client-node'
import { derivedId } from '#vetrina/server/lib/content/ids'
import type { Deployment } from './deployment'
import { createOnce } from './ids'
import { additions, changedNames, merge } from './merge'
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

export function planOwnPlugin(id: string, deployment: Deployment, state: EnvironmentState): Step[] {
  const current = findOwnPlugin(state)
  const url = `${deployment.registeredElsewhere ?? deployment.siteUrl}/cms-plugin/`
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
  // A fork keeps production's copy of the plugin: promoting it must not send editors to staging.
  const keepsUrl =
    deployment.staging && !frontends(state).every((frontend) => frontend.name === deployment.name)
  const changes = additions(current ?? { url, permissions }, {
    url: keepsUrl ? undefined : url,
    permissions,
    parameters: { allowedRoleIds: [] },
  })
  if (changedNames(changes))
    steps.push({
      summary: `Configure the plugin ${OWN_NAME}: ${changedNames(changes)}`,
      run: (client) => client.plugins.update(id, changes),
    })
  return steps
}

/** Each site is one frontend of Web Previews, and touches no other. */
export function planWebPreviews(
  { name, siteUrl }: Deployment,
  { draftKey, webhookSecret }: Secrets,
  state: EnvironmentState,
): Step[] {
  let plugin = findWebPreviews(state)
  const current = findFrontend(name, state)
  const headers = current?.customHeaders ?? []
  const authorization = { name: 'Authorization', value: `Bearer ${webhookSecret}` }
  const wanted: Frontend = {
    ...merge(current, {
      name,
      previewWebhook: `${siteUrl}/api/preview-links`,
      visualEditing: {
        enableDraftModeUrl: `${siteUrl}/api/draft-mode/enable?token=${encodeURIComponent(draftKey)}`,
      },
    }),
    customHeaders: headers.some((header) => isDeepStrictEqual(header, authorization))
      ? headers
      : [authorization, ...headers.filter((header) => header.name !== authorization.name)],
  }
  if (isDeepStrictEqual(current, wanted)) return []

  const install: Step = {
    summary: 'Install the plugin Web Previews',
    run: async (client) => (plugin = await client.plugins.create({ package_name: WEB_PREVIEWS })),
  }
  const list = current
    ? frontends(state).map((frontend) => (frontend === current ? wanted : frontend))
    : [...frontends(state), wanted]
  const configure: Step = {
    summary: `Point Web Previews at ${siteUrl}, as "${name}"`,
    run: (client) =>
      client.plugins.update(plugin!.id, {
        parameters: { startOpen: true, ...plugin!.parameters, frontends: list },
      }),
  }
  return plugin ? [configure] : [install, configure]
}
