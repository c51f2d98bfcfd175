import { existsSync, readdirSync } from 'node:fs'
import {
  addComponent,
  addTemplate,
  createResolver,
  defineNuxtModule,
  getLayerDirectories,
} from '@nuxt/kit'

/** Above that of Nuxt's own components, which is 10. */
const OVERRIDING_PRIORITY = 11

function entriesOf(folders: string[]): string[] {
  const names = folders
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder))
  return [...new Set(names)].sort()
}

/** Makes Nuxt's own ways of navigating keep the market, and restore a page as a browser does. */
export default defineNuxtModule({
  meta: { name: 'vetrina:navigation' },
  setup(_, nuxt) {
    const { resolve } = createResolver(import.meta.url)

    addComponent({
      name: 'NuxtLink',
      filePath: resolve('runtime/nuxt-link'),
      priority: OVERRIDING_PRIORITY,
    })

    nuxt.hook('imports:sources', (presets) => {
      for (const preset of presets) {
        if (!('imports' in preset) || !preset.from.startsWith('#app')) continue
        preset.imports = preset.imports.filter((name) => name !== 'navigateTo')
      }
      presets.push({ from: resolve('runtime/navigate-to'), imports: ['navigateTo'] })
    })

    // Nuxt's own options are the optional ones. A site's `router.options.ts` still comes after.
    nuxt.hook('pages:routerOptions', ({ files }) => {
      const builtIn = files.find((file) => file.optional)
      if (builtIn) builtIn.path = resolve('runtime/router-options.ts')
    })

    const publicFolders = getLayerDirectories(nuxt).map((layer) => layer.public)
    nuxt.options.alias['#vetrina-public-entries'] = addTemplate({
      filename: 'vetrina/public-entries.ts',
      write: true,
      getContents: () =>
        `export const publicEntries: string[] = ${JSON.stringify(entriesOf(publicFolders))}`,
    }).dst
  },
})
