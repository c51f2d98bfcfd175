import { randomBytes } from 'node:crypto'
import type { Settings } from '#vetrina/server/lib/settings'
import { PRODUCTION_NAME, type Deployment } from './deployment'
import { findFrontend } from './plugins'
import type { EnvironmentState, SharedState } from './project'

export interface Secrets {
  draftKey: string
  webhookSecret: string
}

export function newSecret(): string {
  return randomBytes(24).toString('hex')
}

function draftKeyIn(url: string | undefined): string | undefined {
  if (!url || !URL.canParse(url)) return undefined
  return new URL(url).searchParams.get('token') || undefined
}

function storedSecrets(
  name: string,
  state: EnvironmentState,
  shared: SharedState,
): Partial<Secrets> {
  const frontend = findFrontend(name, state)
  const webhook = shared.webhooks.find((webhook) => webhook.name === name)
  const previewHeader = frontend?.customHeaders?.find((header) => header.name === 'Authorization')
  const authorization = webhook?.headers.Authorization ?? previewHeader?.value
  return {
    draftKey: draftKeyIn(frontend?.visualEditing?.enableDraftModeUrl),
    webhookSecret: authorization?.replace(/^Bearer /, ''),
  }
}

/**
 * The site's own, else those that the project holds already (a killed run never got to write them
 * down), else new ones.
 */
export function chooseSecrets(
  deployment: Deployment,
  given: Partial<Settings>,
  state: EnvironmentState,
  shared: SharedState,
): Secrets {
  const stored = storedSecrets(deployment.name, state, shared)
  // Staging's settings usually start as a copy of production's.
  const production = deployment.staging ? storedSecrets(PRODUCTION_NAME, state, shared) : {}

  function choose(kind: keyof Secrets, own: string | undefined): string {
    if (own !== undefined && own !== production[kind]) return own
    return stored[kind] ?? newSecret()
  }

  return {
    draftKey: choose('draftKey', given.NUXT_DATOCMS_DRAFT_KEY),
    webhookSecret: choose('webhookSecret', given.NUXT_DATOCMS_WEBHOOK_SECRET),
  }
}
