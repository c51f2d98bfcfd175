import { join } from 'node:path'
import { addTemplate, defineNuxtModule } from '@nuxt/kit'
import { build } from 'esbuild'
import { packageRoot } from '../config/layers'

async function bundle(file: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(packageRoot, 'cms/plugin', file)],
    bundle: true,
    minify: true,
    write: false,
    legalComments: 'none',
    tsconfigRaw: {},
  })
  // Nitro replaces some words wherever they stand, inside strings too.
  return `Buffer.from('${Buffer.from(outputFiles[0]!.contents).toString('base64')}', 'base64').toString()`
}

/** Bundles the DatoCMS plugin, which the site serves at `/cms-plugin/`. */
export default defineNuxtModule({
  meta: { name: 'vetrina:cms-plugin' },
  setup(_, nuxt) {
    nuxt.options.alias['#vetrina-cms-plugin'] = addTemplate({
      filename: 'vetrina/cms-plugin.ts',
      write: true,
      getContents: async () =>
        `export const script: string = ${await bundle('main.ts')}\nexport const style: string = ${await bundle('style.css')}\n`,
    }).dst
  },
})
