import type { GraphQLSchema } from 'graphql'
import { layerRoots } from '#vetrina/config/current'
import { packageRoot } from '#vetrina/config/layers'
import { requiredSetting, settings } from '#vetrina/server/lib/settings'
import { isConfigured } from '#vetrina/server/lib/settings-check'
import { listed } from '../terminal'
import { readDeliverySchema } from './delivery'
import { datocmsFiles, shopifyFiles, staleFiles, writeFiles } from './files'

const UP_TO_DATE = 'The GraphQL types are up to date.'

async function currentSchema(): Promise<GraphQLSchema> {
  if (!isConfigured('datocms', process.env)) {
    const { schemaOfCode } = await import('./throwaway')
    return schemaOfCode()
  }
  const { NUXT_DATOCMS_CDA_URL: cdaUrl, NUXT_DATOCMS_ENVIRONMENT: environment } = settings()
  return readDeliverySchema({
    cdaUrl,
    environment,
    token: requiredSetting('NUXT_DATOCMS_PUBLISHED_CDA_TOKEN'),
  })
}

export async function runSchema({ check }: { check?: boolean }): Promise<void> {
  const siteRoot = layerRoots[0]!
  const files = datocmsFiles(await currentSchema())
  // Shopify's schemas are the same for every shop, so only this package has their types.
  if (siteRoot === packageRoot) Object.assign(files, shopifyFiles())

  if (check) {
    const stale = staleFiles(layerRoots, files)
    if (stale.length) {
      throw new Error(listed('These files are stale. Run `vetrina schema` and commit them.', stale))
    }
    console.log(UP_TO_DATE)
    return
  }

  const written = writeFiles(siteRoot, files)
  for (const path of written) console.log(`Wrote ${path}`)
  if (!written.length) console.log(UP_TO_DATE)
}
