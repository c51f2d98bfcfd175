import { existsSync, realpathSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createJiti } from 'jiti'
import { layerRootsOf } from '../internals/nuxt-layers'

export const packageRoot = resolve(fileURLToPath(import.meta.url), '../..')

export function hasNuxtConfig(folder: string): boolean {
  return ['ts', 'js', 'mjs'].some((extension) =>
    existsSync(join(folder, `nuxt.config.${extension}`)),
  )
}

/** The site's folder, then those of the layers that it extends, ending with this package. */
export async function findLayerRoots(siteRoot: string): Promise<string[]> {
  if (realpathSync(siteRoot) === packageRoot) return [packageRoot]
  if (!hasNuxtConfig(siteRoot)) return [siteRoot, packageRoot]

  const { loadNuxtConfig } = await import('@nuxt/kit')
  const nuxtConfig = await loadNuxtConfig({ cwd: siteRoot, dotenv: false })
  const roots = layerRootsOf(nuxtConfig).map((root) => realpathSync(root))
  return [...new Set([...roots, packageRoot])]
}

/** The default export of a layer's TypeScript file, read afresh. */
export function importSource<T>(file: string): Promise<T> {
  const jiti = createJiti(import.meta.url, {
    alias: { '#vetrina': packageRoot },
    moduleCache: false,
  })
  return jiti.import<T>(file, { default: true })
}
