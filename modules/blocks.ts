import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { addTemplate, defineNuxtModule, updateTemplates, useLogger } from '@nuxt/kit'
import { buildSchema, parse, validate } from 'graphql'
import { findBlockFolders, loadBlockSources } from '../cms/models/blocks'
import type { BlockFolder } from '../cms/models/blocks'
import { composeBlocks } from '../server/lib/content/compose'
import { pruneToSchema } from '../server/lib/content/prune'

const REQUIRED_FILES = ['model.ts', 'fragment.ts', 'Block.vue', 'sample.ts']
const PROBE = parse(
  '{ page { sections { ...Sections } } article { body { blocks { ...TextBlocks } inlineBlocks { ...InlineBlocks } } } }',
)

function completeFolders(roots: string[]): BlockFolder[] {
  return findBlockFolders(roots).map((folder) => {
    const missing = REQUIRED_FILES.filter((name) => !folder.files[name])
    if (missing.length)
      throw new Error(`blocks/${folder.apiKey}/ has no ${missing.join(' and no ')}.`)
    return folder
  })
}

function serverRegistry(folders: BlockFolder[]): string {
  const partsOf = ({ files }: BlockFolder): string[] =>
    ['model', 'fragment', 'sample', 'resolve'].filter((part) => files[`${part}.ts`])
  return [
    `import type { RegisteredBlock } from '#vetrina/server/lib/views/define-block'`,
    ...folders.flatMap((folder) =>
      partsOf(folder).map(
        (part) =>
          `import ${folder.apiKey}_${part} from ${JSON.stringify(folder.files[`${part}.ts`]!.slice(0, -'.ts'.length))}`,
      ),
    ),
    `export const blocks: Record<string, RegisteredBlock> = {`,
    ...folders.map(
      (folder) =>
        `  ${folder.apiKey}: { ${partsOf(folder)
          .map((part) => `${part}: ${folder.apiKey}_${part}`)
          .join(', ')} },`,
    ),
    `}`,
  ].join('\n')
}

function componentRegistry(folders: BlockFolder[]): string {
  return [
    `import { defineAsyncComponent, type Component } from 'vue'`,
    `export const blockComponents: Record<string, Component> = {`,
    ...folders.map(
      ({ apiKey, files }) =>
        `  ${apiKey}: defineAsyncComponent(() => import(${JSON.stringify(files['Block.vue'])})),`,
    ),
    `}`,
  ].join('\n')
}

/** One block's mistake would break every page, so the composed query is checked now. */
async function checkFragments(roots: string[], schemaFile: string): Promise<void> {
  const schema = buildSchema(readFileSync(schemaFile, 'utf8'))
  const { document, missing } = pruneToSchema(
    composeBlocks(PROBE, await loadBlockSources(roots), true),
    schema,
  )
  if (missing.length)
    useLogger('vetrina').warn(
      `The generated schema lacks ${missing.join(', ')}. Check the spelling, or run \`vetrina setup\`.`,
    )
  const errors = validate(schema, document)
  if (errors.length)
    throw new Error(
      ["A block's fragment is not valid:", ...errors.map(({ message }) => message)].join('\n  '),
    )
}

/** Finds the `blocks/` folders of all layers, and generates their registries. */
export default defineNuxtModule({
  meta: { name: 'vetrina:blocks' },
  async setup(_, nuxt) {
    const roots = nuxt.options._layers.map((layer) => layer.cwd)
    const schemas = roots
      .map((root) => join(root, 'schemas/datocms'))
      .find((folder) => existsSync(folder))!
    const templates = Object.entries({
      '#vetrina-blocks': serverRegistry,
      '#vetrina-block-components': componentRegistry,
    }).map(([alias, write]) => {
      const template = addTemplate({
        filename: `vetrina/${alias.slice('#vetrina-'.length)}.ts`,
        write: true,
        getContents: () => write(completeFolders(roots)),
      })
      nuxt.options.alias[alias] = template.dst
      return template
    })
    nuxt.options.alias['#vetrina-datocms-env'] = join(schemas, 'env')
    if (!nuxt.options._prepare) await checkFragments(roots, join(schemas, 'schema.graphql'))

    nuxt.hook('builder:watch', async (event, path) => {
      if (event !== 'change' && /(?:^|\/)blocks\//.test(path))
        await updateTemplates({
          filter: ({ filename }) => templates.some((template) => template.filename === filename),
        })
    })
    nuxt.hook('tailwindcss:config', (config) => {
      const content = config.content as string[] | { files: string[] }
      ;(Array.isArray(content) ? content : content.files).push(
        ...roots.map((root) => join(root, 'blocks/**/*.vue')),
      )
    })
    // A page preloads all that the server rendered, but most blocks never run in the browser.
    nuxt.hook('build:manifest', (manifest) => {
      for (const [source, entry] of Object.entries(manifest)) {
        if (source.endsWith('/Block.vue')) Object.assign(entry, { preload: false, imports: [] })
      }
    })
  },
})
