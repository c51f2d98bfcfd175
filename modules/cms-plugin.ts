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
  return outputFiles[0]!.text
}

/**
 * An expression for this text. It is encoded because Nitro replaces some words wherever they stand,
 * inside strings too.
 */
function asExpression(text: string): string {
  const encoded = Buffer.from(text).toString('base64')
  return `Buffer.from('${encoded}', 'base64').toString()`
}

async function pluginModule(): Promise<string> {
  const script = await bundle('main.ts')
  const style = await bundle('style.css')
  return [
    `export const script: string = ${asExpression(script)}`,
    `export const style: string = ${asExpression(style)}`,
  ].join('\n')
}

/** Bundles the DatoCMS plugin, which the site serves at `/cms-plugin/`. */
export default defineNuxtModule({
  meta: { name: 'vetrina:cms-plugin' },
  setup(_, nuxt) {
    const template = addTemplate({
      filename: 'vetrina/cms-plugin.ts',
      write: true,
      getContents: pluginModule,
    })
    nuxt.options.alias['#vetrina-cms-plugin'] = template.dst
  },
})
