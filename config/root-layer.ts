import type { Nuxt, NuxtConfigLayer } from 'nuxt/schema'
import { layerRootsOf, prependLayer } from '../internals/nuxt-layers'

/**
 * Nuxt counts a folder without a nuxt.config as no layer, and modules then take this package for
 * the site itself. This module adds the missing layer.
 */
export function ensureRootLayer(_options: unknown, nuxt: Nuxt): void {
  const { rootDir } = nuxt.options
  if (layerRootsOf(nuxt.options).includes(rootDir)) return

  const rootLayer = { cwd: rootDir, configFile: '', config: { rootDir, srcDir: rootDir } }
  prependLayer(nuxt.options, rootLayer as NuxtConfigLayer)
}
