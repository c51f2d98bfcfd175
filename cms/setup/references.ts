import type { ContentModel } from '../models/types'
import { freeId } from './ids'
import { findOwnPlugin } from './plugins'
import type { EnvironmentState } from './project'

/** The ids that things have, or will have, so that a plan can name what an earlier step creates. */
export interface References {
  itemTypeId: (apiKey: string) => string
  pluginId: string
}

export function resolveReferences(model: ContentModel, state: EnvironmentState): References {
  const ids = new Map<string, string>()
  for (const { apiKey } of [...model.models, ...model.blocks]) {
    ids.set(apiKey, freeId(`item_type ${apiKey}`, state.itemTypes))
  }
  // What exists keeps its id.
  for (const { id, attributes } of state.itemTypes) ids.set(attributes.api_key, id)
  return {
    itemTypeId(apiKey) {
      const id = ids.get(apiKey)
      if (!id)
        throw new Error(
          `A field links to the model "${apiKey}", which is neither in the code nor in the project.`,
        )
      return id
    },
    pluginId: findOwnPlugin(state)?.id ?? freeId('plugin', state.plugins),
  }
}
