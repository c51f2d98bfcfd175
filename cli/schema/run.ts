import type { GraphQLSchema } from 'graphql'
import { layerRoots } from '#vetrina/config/current'
import { packageRoot } from '#vetrina/config/layers'
import { requiredSetting, settings } from '#vetrina/server/lib/settings'
import { isConfigured } from '#vetrina/server/lib/settings-check'
import { readDeliverySchema } from './delivery'
import { datocmsFiles, shopifyFiles, staleFiles, writeFiles } from './files'

async function currentSchema(): Promise<GraphQLSchema> {
  if (!isConfigured('datocms', process.env)) return (await import('./throwaway')).schemaOfCode()
  const { NUXT_DATOCMS_CDA_URL: cdaUrl, NUXT_DATOCMS_ENVIRONMENT: environment } = settings()
  return readDeliverySchema({
    cdaUrl,
    environment,
    token: requiredSetting('NUXT_DATOCMS_PUBLISHED_CDA_TOKEN'),
  })
}

export async function runSchema({ check }: { check?: boolean }): Promise<void> {
  const siteRoot = layerRoots[0]!
  // Shopify's schemas are the same for every shop, so only this package has their types.
  const files = {
    ...datocmsFiles(await currentSchema()),
    ...(siteRoot === packageRoot && shopifyFiles()),
  }
  const paths = check ? staleFiles(layerRoots, files) : writeFiles(siteRoot, files)
  if (check && paths.length)
    throw new Error(
      ['These files are stale. Run `vetrina schema` and commit them.', ...paths].join('\n  '),
    )
  console.log(
    paths.length
      ? paths.map((path) => `Wrote ${path}`).join('\n')
      : 'The GraphQL types are up to date.',
  )
}
