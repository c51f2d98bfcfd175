// What `#vetrina-config` means outside Nuxt: in commands and unit tests. A build gets generated
// constants instead.
import { findLayerRoots } from './layers'
import { loadConfig } from './load'

export const layerRoots = await findLayerRoots(process.cwd())
export const {
  markets,
  productMetafields,
  metafields,
  campaignParams,
  contentSecurityPolicy,
  permissionsPolicy,
  analytics,
} = await loadConfig(layerRoots)
