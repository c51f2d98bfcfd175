import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { addServerPlugin, addTemplate, addTypeTemplate, defineNuxtModule } from '@nuxt/kit'
import { layerRootsOf } from '../internals/nuxt-layers'

const FOLDER = 'server/loaders'
const LOADER_FILE = /^[a-z][a-zA-Z0-9_-]*\.ts$/
const NOT_A_LOADER = /\.(?:d|test|spec)\.ts$/

function camelCase(name: string): string {
  return name.replace(/[-_]+(.?)/g, (_, letter: string) => letter.toUpperCase())
}

/** Import paths by loader name. A site's file replaces one of the same name in a layer beneath. */
function findLoaders(layerRoots: string[]): [name: string, path: string][] {
  const paths = new Map<string, string>()
  for (const root of layerRoots.toReversed()) {
    const folder = join(root, FOLDER)
    if (!existsSync(folder)) continue
    for (const file of readdirSync(folder).sort()) {
      if (!file.endsWith('.ts') || NOT_A_LOADER.test(file)) continue
      if (!LOADER_FILE.test(file))
        throw new Error(`${FOLDER}/${file} needs a name such as ratings.ts or store-stock.ts.`)
      const stem = file.slice(0, -'.ts'.length)
      paths.set(camelCase(stem), join(folder, stem))
    }
  }
  return [...paths]
}

/**
 * The loaders register themselves when the server starts. They import the kit, so the kit could
 * not import a list of them without a cycle.
 */
function pluginSource(layerRoots: string[]): string {
  const loaders = findLoaders(layerRoots)
  return [
    `import { registerLoader } from '#vetrina/server/lib/loaders/define-loader'`,
    ...loaders.map(([name, path]) => `import ${name}Loader from ${JSON.stringify(path)}`),
    `export default function registerLoaders(): void {`,
    ...loaders.map(([name]) => `  registerLoader('${name}', ${name}Loader)`),
    `}`,
  ].join('\n')
}

function typesSource(layerRoots: string[]): string {
  const members = findLoaders(layerRoots).map(
    ([name, path]) => `    ${name}?: LoadedBy<typeof import(${JSON.stringify(path)}).default>`,
  )
  return [
    `import type { LoadedBy } from '#vetrina/server/lib/loaders/define-loader'`,
    `declare module '#vetrina/shared/extras' {`,
    `  interface ProductExtras {`,
    ...members,
    `  }`,
    `}`,
  ].join('\n')
}

/** Finds the files in `server/loaders/` of all layers, registers them and generates their types. */
export default defineNuxtModule({
  meta: { name: 'vetrina:loaders' },
  setup(_, nuxt) {
    const roots = layerRootsOf(nuxt.options)
    const plugin = addTemplate({
      filename: 'vetrina/loaders.ts',
      write: true,
      getContents: () => pluginSource(roots),
    })
    addServerPlugin(plugin.dst)
    addTypeTemplate(
      { filename: 'vetrina/loader-types.d.ts', getContents: () => typesSource(roots) },
      { nuxt: true, nitro: true, shared: true },
    )

    nuxt.hook('builder:watch', async (event, path) => {
      const isAddedOrRemoved = event !== 'change' && path.includes(`${FOLDER}/`)
      if (isAddedOrRemoved) await nuxt.callHook('restart')
    })
  },
})
