import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import type { Dirent } from 'node:fs'
import { join } from 'node:path'
import { packageRoot } from '../../config/layers'

export type FolderKind = 'blocks' | 'models'

/** One model's or block's folder, merged across the layers. */
export interface Folder {
  apiKey: string
  /** File name to absolute path. The first layer that has a file wins. */
  files: Record<string, string>
  /** The `extend.ts` of every layer that has one. The site's comes last. */
  extensions: string[]
}

const EXTENSION_FILE = 'extend.ts'
const KINDS: FolderKind[] = ['blocks', 'models']
const PART_KEY = /\bdefinePart\(\s*\{.*?\bapiKey['"]?\s*:\s*['"`](\w+)/gs
/** What editors see of a block before they choose it. `vetrina pictures` makes it. */
export const PICTURE_FILE = 'picture.webp'

/**
 * The blocks of the first release. A site may have replaced the `model.ts` of one of these and
 * kept our other files, so they always merge file by file. Never add to this list.
 */
const FIRST_RELEASE_BLOCKS = new Set([
  'accordion',
  'article_list',
  'authority_strip',
  'badge',
  'call_to_action',
  'carousel',
  'collection_grid',
  'countdown',
  'gallery',
  'hero',
  'image_feature',
  'layout',
  'picture',
  'product_card',
  'product_grid',
  'prose',
  'shoppable_image',
  'signup',
  'table',
  'testimonial',
  'value_prop_strip',
  'video',
])

function visibleEntries(directory: string): Dirent[] {
  if (!existsSync(directory)) return []
  const entries = readdirSync(directory, { withFileTypes: true })
  return entries.filter(({ name }) => !name.startsWith('.'))
}

function keysIn(root: string, kind: FolderKind): string[] {
  return visibleEntries(join(root, kind))
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
}

function isSameFolder(first: string, second: string): boolean {
  return existsSync(first) && realpathSync(first) === realpathSync(second)
}

function definedKeys(root: string): string[] {
  return KINDS.flatMap((kind) =>
    keysIn(root, kind).filter((apiKey) => existsSync(join(root, kind, apiKey, 'model.ts'))),
  )
}

/** Read from the text, since the folders must be known before any of their files is loaded. */
function partKeys(root: string): string[] {
  const folders = [...KINDS, 'cms'].map((name) => join(root, name)).filter(existsSync)
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  )
  return files
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(PART_KEY)])
    .map(([, apiKey]) => apiKey!)
}

/** The API keys under which the site has a model, block or part that hides any folder of ours. */
export function siteOwnedKeys(layerRoots: string[], ourRoot = packageRoot): Set<string> {
  const siteRoots = layerRoots.filter((root) => !isSameFolder(root, ourRoot))
  const ourKeys = definedKeys(ourRoot)
  const rivalParts = siteRoots.flatMap(partKeys).filter((apiKey) => ourKeys.includes(apiKey))
  const taken = [...siteRoots.flatMap(definedKeys), ...rivalParts]
  const keys = new Set(taken.filter((apiKey) => !FIRST_RELEASE_BLOCKS.has(apiKey)))
  // Our block for shared sections is of no use without our model.
  if (keys.has('shared_section')) keys.add('shared_section_block')
  return keys
}

/** Every folder in the layers' `blocks/` or `models/`, in the order of their API keys. */
export function findFolders(
  kind: FolderKind,
  layerRoots: string[],
  ourRoot = packageRoot,
): Folder[] {
  const siteOwned = siteOwnedKeys(layerRoots, ourRoot)
  const folders = new Map<string, Folder>()
  for (const root of layerRoots) {
    const isOurs = isSameFolder(root, ourRoot)
    for (const apiKey of keysIn(root, kind)) {
      if (isOurs && siteOwned.has(apiKey)) continue
      const directory = join(root, kind, apiKey)
      const files = visibleEntries(directory).filter((entry) => !entry.isDirectory())
      if (!files.length) continue

      const folder = folders.get(apiKey) ?? { apiKey, files: {}, extensions: [] }
      for (const { name } of files) {
        if (name === EXTENSION_FILE) folder.extensions.unshift(join(directory, name))
        else folder.files[name] ??= join(directory, name)
      }
      folders.set(apiKey, folder)
    }
  }
  return [...folders.values()].sort((first, second) => (first.apiKey < second.apiKey ? -1 : 1))
}

export function findBlockFolders(layerRoots: string[]): Folder[] {
  return findFolders('blocks', layerRoots)
}

/** A site may keep other things in `models/`, so a folder with none of our files is passed over. */
export function findModelFolders(layerRoots: string[]): Folder[] {
  return findFolders('models', layerRoots).filter(
    ({ files, extensions }) => files['model.ts'] || extensions.length,
  )
}
