import type { Nuxt, NuxtConfigLayer } from 'nuxt/schema'

/**
 * Nuxt counts a folder without a nuxt.config as no layer, and modules then take this package for
 * the site itself. This module adds the missing layer.
 */
export function ensureRootLayer(_options: unknown, nuxt: Nuxt): void {
  const { rootDir } = nuxt.options
  // Nuxt types the list as read-only.
  const layers = nuxt.options._layers as NuxtConfigLayer[]
  if (layers.some(({ cwd }) => cwd === rootDir)) return

  const rootLayer = { cwd: rootDir, configFile: '', config: { rootDir, srcDir: rootDir } }
  layers.unshift(rootLayer as NuxtConfigLayer)
}
