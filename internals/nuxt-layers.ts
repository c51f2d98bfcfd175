import type { NuxtConfigLayer, NuxtOptions } from 'nuxt/schema'

/**
 * The folders of a site's layers, its own first. Nuxt's `getLayerDirectories` needs a running Nuxt,
 * which commands do not have, so this reads the private list behind it.
 */
export function layerRootsOf(options: Pick<NuxtOptions, '_layers'>): string[] {
  return options._layers.map((layer) => layer.cwd)
}

/** Puts a layer before all the others. Nuxt has no public way to add one. */
export function prependLayer(options: NuxtOptions, layer: NuxtConfigLayer): void {
  const layers = options._layers as NuxtConfigLayer[]
  layers.unshift(layer)
}
