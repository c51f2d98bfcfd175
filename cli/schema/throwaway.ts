import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { GraphQLSchema } from 'graphql'
import { layerRoots, markets } from '#vetrina/config/current'
import { loadContentModel } from '#vetrina/cms/models/blocks'
import { setUpSandbox } from '#vetrina/cms/setup'
import { startSandbox } from '#vetrina/sandbox'
import { readDeliverySchema } from './delivery'

/**
 * The Delivery API's schema for the model in the code and nothing else, from a sandbox made for the
 * purpose.
 */
export async function schemaOfCode(): Promise<GraphQLSchema> {
  const model = await loadContentModel(layerRoots)
  const dataDir = mkdtempSync(join(tmpdir(), 'vetrina-schema-'))
  const sandbox = await startSandbox({ port: 0, dataDir, stateName: 'schema', datocms: true })
  try {
    const {
      NUXT_DATOCMS_CMA_URL: cmaUrl = '',
      NUXT_DATOCMS_CDA_URL: cdaUrl = '',
      NUXT_DATOCMS_CMA_TOKEN: token = '',
    } = sandbox.settings
    const { settings } = await setUpSandbox({
      cmaUrl,
      token,
      siteUrl: sandbox.origin,
      model,
      markets,
    })
    return await readDeliverySchema({ cdaUrl, token: settings.NUXT_DATOCMS_PUBLISHED_CDA_TOKEN! })
  } finally {
    await sandbox.close()
    rmSync(dataDir, { recursive: true, force: true })
  }
}
