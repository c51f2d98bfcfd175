import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { addTemplate, defineNuxtModule } from '@nuxt/kit'
import { loadConfig } from '../config/load'

/** Turns the layers' `vetrina.config.ts` and `brand.css` into what the app imports. */
export default defineNuxtModule({
  meta: { name: 'vetrina:site-config' },
  async setup(_, nuxt) {
    const roots = nuxt.options._layers.map((layer) => layer.cwd)
    const config = await loadConfig(roots)
    nuxt.options.watch.push(...roots.map((root) => join(root, 'vetrina.config.ts')))

    // One export for each key, so that the browser gets only those that it reads.
    nuxt.options.alias['#vetrina-config'] = addTemplate({
      filename: 'vetrina/config.ts',
      write: true,
      getContents: () =>
        [
          `import type { Config } from '#vetrina/config/schema'`,
          ...Object.entries(config).map(
            ([key, value]) => `export const ${key}: Config['${key}'] = ${JSON.stringify(value)}`,
          ),
        ].join('\n'),
    }).dst

    nuxt.options.css.push(
      roots.map((root) => join(root, 'brand.css')).find((file) => existsSync(file))!,
    )

    const prefixes = config.markets.map((market) => market.prefix.slice(1)).filter(Boolean)
    if (!prefixes.length) return
    nuxt.hook('pages:resolved', (pages) => {
      for (const page of pages)
        page.path = `/:market(${[...new Set(prefixes)].join('|')})?${page.path === '/' ? '' : page.path}`
    })
  },
})
