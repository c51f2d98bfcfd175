import type { Client } from '@datocms/cma-client-node'
import { connect } from '#vetrina/cms/setup/client'
import { requiredSetting, settings } from '#vetrina/server/lib/settings'
import type { MirrorChange } from '#vetrina/server/lib/sync/mirror'

export const MIRROR_FEWER =
  'Or tag the products that editors link to, and set NUXT_MIRROR_TAG to that tag: the site still sells all the others.'

/** For reading the plan's limits, which the site's own token may not be told. */
export function limitsClient(): Client {
  const token = settings().NUXT_DATOCMS_SETUP_TOKEN ?? requiredSetting('NUXT_DATOCMS_CMA_TOKEN')
  return connect({ cmaUrl: settings().NUXT_DATOCMS_CMA_URL, token })
}

export function newRecordsIn(changes: MirrorChange[]): number {
  return changes.filter(({ kind }) => kind === 'create').length
}
