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

function storedSecrets(
  name: string,
  state: EnvironmentState,
  shared: SharedState,
): Partial<Secrets> {
  const frontend = findFrontend(name, state)
  const draftUrl = frontend?.visualEditing?.enableDraftModeUrl ?? ''
  const authorization =
    shared.webhooks.find((webhook) => webhook.name === name)?.headers.Authorization ??
    frontend?.customHeaders?.find((header) => header.name === 'Authorization')?.value
  return {
    draftKey: (URL.canParse(draftUrl) && new URL(draftUrl).searchParams.get('token')) || undefined,
    webhookSecret: authorization?.replace(/^Bearer /, ''),
  }
}

/** The site's own, else those that the project holds already (a killed run never got to write them down), else new ones. */
export function chooseSecrets(
  deployment: Deployment,
  given: Partial<Settings>,
  state: EnvironmentState,
  shared: SharedState,
): Secrets {
  const stored = storedSecrets(deployment.name, state, shared)
  // Staging's settings usually start as a copy of production's.
  const foreign = deployment.staging ? storedSecrets(PRODUCTION_NAME, state, shared) : {}
  const choose = (kind: keyof Secrets, own?: string): string =>
    (own === foreign[kind] ? undefined : own) ?? stored[kind] ?? newSecret()
  return {
    draftKey: choose('draftKey', given.NUXT_DATOCMS_DRAFT_KEY),
    webhookSecret: choose('webhookSecret', given.NUXT_DATOCMS_WEBHOOK_SECRET),
  }
}
