import { defineNuxtModule } from '@nuxt/kit'
import { addRegistries } from '../cms/models/add-registries'
import { loadBlockSources, loadContentModel, loadModelSources } from '../cms/models/blocks'
import { checkQuery, generatedSchema } from '../cms/models/check-query'
import { findModelFolders } from '../cms/models/folders'
import { modelRegistry, previewRegistry } from '../cms/models/registries'
import { composeBlocks } from '../server/lib/content/compose'
import { oneRecordQuery } from '../server/lib/content/record-queries'
import { layerRootsOf } from '../internals/nuxt-layers'

/** A mistake in a model or an extension should stop the build, and not show first on a page. */
async function checkModels(roots: string[]): Promise<void> {
  // Loading the whole model finds keys and paths that are used twice.
  await loadContentModel(roots)
  const schema = generatedSchema(roots)
  const blocks = await loadBlockSources(roots)
  for (const { model, extensions } of await loadModelSources(roots)) {
    for (const { fragment } of extensions) {
      const query = composeBlocks(oneRecordQuery(model, fragment), blocks, true)
      checkQuery(query, schema, `The fragment in models/${model.apiKey}/extend.ts`)
    }
  }
}

/** Finds the `models/` folders of all layers, and generates their registries. */
export default defineNuxtModule({
  meta: { name: 'vetrina:models' },
  async setup(_, nuxt) {
    const roots = layerRootsOf(nuxt.options)
    addRegistries(nuxt, 'models', {
      '#vetrina-models': () => modelRegistry(findModelFolders(roots)),
      '#vetrina-model-previews': () => previewRegistry(findModelFolders(roots)),
    })
    if (!nuxt.options._prepare) await checkModels(roots)
  },
})
