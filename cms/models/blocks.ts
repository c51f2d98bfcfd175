import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createJiti } from 'jiti'
import type { BlockSource } from '../../server/lib/content/compose'
import { buildContentModel } from './index'
import type { BlockDefinition, ContentModel } from './types'

export interface BlockFolder {
  apiKey: string
  /** File name to absolute path. A site can replace one file of a block and inherit the rest. */
  files: Record<string, string>
}

const packageRoot = fileURLToPath(new URL('../..', import.meta.url)).replace(/[/\\]$/, '')

function visibleEntries(directory: string, wanted: 'folders' | 'files'): string[] {
  if (!existsSync(directory)) return []
  return readdirSync(directory, { withFileTypes: true })
    .filter(
      (entry) => !entry.name.startsWith('.') && entry.isDirectory() === (wanted === 'folders'),
    )
    .map((entry) => entry.name)
}

/** Every folder in the layers' `blocks/`, by API key. For each file, the first layer that has it wins. */
export function findBlockFolders(layerRoots: string[]): BlockFolder[] {
  const folders = new Map<string, Record<string, string>>()
  for (const root of layerRoots) {
    for (const apiKey of visibleEntries(join(root, 'blocks'), 'folders')) {
      const directory = join(root, 'blocks', apiKey)
      const files = visibleEntries(directory, 'files').map((name) => [name, join(directory, name)])
      if (files.length)
        folders.set(apiKey, { ...Object.fromEntries(files), ...folders.get(apiKey) })
    }
  }
  return [...folders]
    .map(([apiKey, files]) => ({ apiKey, files }))
    .sort((a, b) => (a.apiKey < b.apiKey ? -1 : 1))
}

/** The whole content model, with the blocks of these layers. */
export async function loadContentModel(layerRoots: string[]): Promise<ContentModel> {
  const jiti = createJiti(import.meta.url, { alias: { '#vetrina': packageRoot } })
  const blocks: BlockDefinition[] = []
  for (const { apiKey, files } of findBlockFolders(layerRoots)) {
    const path = files['model.ts']
    if (!path) throw new Error(`blocks/${apiKey}/ has no model.ts.`)
    // Read afresh, so that a development server sees an edit.
    Reflect.deleteProperty(jiti.cache, path)
    const block = await jiti.import<Partial<BlockDefinition> | undefined>(path, { default: true })
    if (!isBlock(block)) throw new Error(`${path} must export defineBlock({ … }) as its default.`)
    if (block.apiKey !== apiKey)
      throw new Error(
        `${path} has the API key "${block.apiKey}", but its folder is named "${apiKey}". They must match.`,
      )
    blocks.push(block)
  }
  return buildContentModel(blocks)
}

/** Each block's model and fragment, for tools that compose the site's queries without building it. */
export function loadBlockSources(layerRoots: string[]): Promise<BlockSource[]> {
  const jiti = createJiti(import.meta.url, { alias: { '#vetrina': packageRoot } })
  return Promise.all(
    findBlockFolders(layerRoots).map(async ({ apiKey, files }) => {
      if (!files['model.ts'] || !files['fragment.ts'])
        throw new Error(`blocks/${apiKey}/ needs a model.ts and a fragment.ts.`)
      return {
        model: await jiti.import<BlockDefinition>(files['model.ts'], { default: true }),
        fragment: await jiti.import<BlockSource['fragment']>(files['fragment.ts'], {
          default: true,
        }),
      }
    }),
  )
}

function isBlock(value: Partial<BlockDefinition> | undefined): value is BlockDefinition {
  return value?.kind === 'block'
}
