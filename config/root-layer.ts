import type { Nuxt } from 'nuxt/schema'

/** Nuxt counts a folder without a nuxt.config as no layer, and modules then take this package for the site itself. */
export function ensureRootLayer(
  _options: unknown,
  { options: { _layers: layers, rootDir } }: Nuxt,
): void {
  if (layers.some(({ cwd }) => cwd === rootDir)) return
  ;(layers as object[]).unshift({
    cwd: rootDir,
    configFile: '',
    config: { rootDir, srcDir: rootDir },
  })
}
