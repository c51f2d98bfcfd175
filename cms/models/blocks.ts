import { createJiti } from 'jiti'
import { packageRoot } from '../../config/layers'
import type { BlockSource } from '../../server/lib/content/compose'
import { ownFragment } from '../../server/lib/content/documents'
import type { FragmentDocument } from '../../server/lib/content/documents'
import type { Extension } from './extension'
import { findBlockFolders, findModelFolders, PICTURE_FILE } from './folders'
import type { Folder } from './folders'
import { buildContentModel, withExtensions } from './index'
import { recordTypeOf } from './names'
import { withSeoAnalysis } from './seo-analysis'
import type { BlockDefinition, ContentModel, ModelDefinition } from './types'

export { findBlockFolders } from './folders'

/* Loads the layers' models and blocks without a build, for commands and Nuxt modules. */

export interface Source<Definition> {
  model: Definition
  extensions: Extension[]
}

const jiti = createJiti(import.meta.url, { alias: { '#vetrina': packageRoot } })

/** Read afresh, so that a development server sees an edit. */
function importDefault<Value>(path: string): Promise<Value> {
  Reflect.deleteProperty(jiti.cache, path)
  return jiti.import<Value>(path, { default: true })
}

async function loadExtension(path: string, apiKey: string): Promise<Extension> {
  const extension = await importDefault<Extension | undefined>(path)
  if (extension?.kind !== 'extension') {
    throw new Error(`${path} must export defineExtension({ … }) as its default.`)
  }
  const recordType = recordTypeOf(apiKey)
  if (
    !extension.fragment ||
    ownFragment(extension.fragment).typeCondition.name.value !== recordType
  ) {
    throw new Error(`${path} needs a fragment on ${recordType}.`)
  }
  return extension
}

async function loadSource<Definition extends ModelDefinition | BlockDefinition>(
  kind: Definition['kind'],
  { apiKey, files, extensions: extensionPaths }: Folder,
): Promise<Source<Definition>> {
  const path = files['model.ts']
  if (!path) throw new Error(`${kind}s/${apiKey}/ has no model.ts, in this or any other layer.`)

  const model = await importDefault<Definition | undefined>(path)
  if (model?.kind !== kind) {
    const helper = kind === 'block' ? 'defineBlock' : 'defineModel'
    throw new Error(`${path} must export ${helper}({ … }) as its default.`)
  }
  if (model.apiKey !== apiKey) {
    throw new Error(
      `${path} has the API key "${model.apiKey}", but its folder is named "${apiKey}". They must match.`,
    )
  }
  const extensions = await Promise.all(extensionPaths.map((file) => loadExtension(file, apiKey)))
  return { model, extensions }
}

export function loadModelSources(layerRoots: string[]): Promise<Source<ModelDefinition>[]> {
  const folders = findModelFolders(layerRoots)
  return Promise.all(folders.map((folder) => loadSource<ModelDefinition>('model', folder)))
}

/** Each block with its fragment, for tools that compose the site's queries without building it. */
export function loadBlockSources(layerRoots: string[]): Promise<BlockSource[]> {
  return Promise.all(
    findBlockFolders(layerRoots).map(async (folder) => {
      const source = await loadSource<BlockDefinition>('block', folder)
      const fragmentPath = folder.files['fragment.ts']
      if (!fragmentPath) throw new Error(`blocks/${folder.apiKey}/ has no fragment.ts.`)
      return { ...source, fragment: await importDefault<FragmentDocument>(fragmentPath) }
    }),
  )
}

/** The whole content model: the models and blocks of these layers, with their extensions. */
export async function loadContentModel(layerRoots: string[]): Promise<ContentModel> {
  const models = await loadModelSources(layerRoots)
  const folders = findBlockFolders(layerRoots)
  const blocks = await Promise.all(
    folders.map((folder) => loadSource<BlockDefinition>('block', folder)),
  )
  const contentModel = buildContentModel(
    models.map(({ model, extensions }) => withSeoAnalysis(withExtensions(model, extensions))),
    blocks.map(({ model, extensions }) => withExtensions(model, extensions)),
  )
  const pictured = folders.filter(({ files }) => files[PICTURE_FILE]).map(({ apiKey }) => apiKey)
  return { ...contentModel, pictured }
}
