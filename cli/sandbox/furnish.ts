import { layerRoots, markets } from '#vetrina/config/current'
import { seedDemo } from '#vetrina/cms/demo'
import { loadContentModel } from '#vetrina/cms/models/blocks'
import { setUpSandbox } from '#vetrina/cms/setup'
import { connect } from '#vetrina/cms/setup/client'
import { explainFailure } from '#vetrina/cms/setup/errors'
import type { RunningSandbox } from '#vetrina/sandbox'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { readSettings } from '#vetrina/server/lib/settings'
import { applyChange, planMirror } from '#vetrina/server/lib/sync/mirror'

export function sandboxConnection({ settings }: RunningSandbox): { cmaUrl: string; token: string } {
  return { cmaUrl: settings.NUXT_DATOCMS_CMA_URL!, token: settings.NUXT_DATOCMS_CMA_TOKEN! }
}

/**
 * Pushes the model in the code to the sandbox's project, and gives the settings that set-up issued.
 */
export async function pushModel(sandbox: RunningSandbox): Promise<Record<string, string>> {
  const siteUrl = readSettings(process.env).NUXT_PUBLIC_SITE_URL
  const { settings, conflicts } = await setUpSandbox({
    ...sandboxConnection(sandbox),
    siteUrl,
    markets,
    model: await loadContentModel(layerRoots),
  })
  for (const conflict of conflicts) console.warn(conflict)
  return settings
}

/**
 * Adds the demo content, unless the project has had it. The site is not up yet, so its webhook
 * rests meanwhile.
 */
export async function addDemoOnce(sandbox: RunningSandbox): Promise<void> {
  const client = connect(sandboxConnection(sandbox))
  const [settings] = await client.items.list({
    filter: { type: 'site_setting' },
    version: 'current',
  })
  if (settings?.meta.first_published_at) return
  const webhooks = await client.webhooks.list()
  const setWebhooksEnabled = (enabled: boolean): Promise<unknown> =>
    Promise.all(webhooks.map(({ id }) => client.webhooks.update(id, { enabled })))

  await setWebhooksEnabled(false)
  await seedDemo(client).catch((cause: unknown) => {
    throw new Error(`The demo content could not be added. ${explainFailure(cause)}`, { cause })
  })
  await setWebhooksEnabled(true)
}

/** Mirrors the products that the demo content did not need. */
export function mirrorTheRest(signal: AbortSignal): Promise<void> {
  return runInScope(createScope(), async () => {
    const { changes } = await planMirror()
    for (const change of changes) {
      if (signal.aborted) return
      await applyChange(change)
    }
  })
}
