import type { ApiTypes, RawApiTypes } from '@datocms/cma-client-node'
import type { BlockDefinition, ModelDefinition } from '../models/types'
import { createOnce } from './ids'
import { changedNames, differences } from './merge'
import type { EnvironmentState } from './project'
import type { References } from './references'
import type { Changes } from './types'

type Definition = ModelDefinition | BlockDefinition

function attributes(definition: Definition): ApiTypes.ItemTypeCreateSchema {
  const common = { name: definition.name, api_key: definition.apiKey, hint: definition.hint }
  if (definition.kind === 'block') return { ...common, modular_block: true }
  const { shape, drafts } = definition
  return {
    ...common,
    ...(shape && { [shape]: true }),
    // Left unsaid, a new project turns drafts on.
    draft_mode_active: drafts,
    draft_saving_active: drafts,
    all_locales_required: false,
  }
}

function conflict(
  definition: Definition,
  { attributes: current }: RawApiTypes.ItemType,
): string | undefined {
  if (definition.kind === 'block') return
  const { apiKey, shape, drafts } = definition
  if (current.singleton !== (shape === 'singleton')) {
    return `The model ${apiKey} ${current.singleton ? 'is a single instance, and the site needs a collection' : 'is a collection, and the site needs a single instance'}. Change that in its settings in DatoCMS.`
  }
  if (current.draft_mode_active && !drafts) {
    return `The model ${apiKey} has drafts, and the site expects its records to be live when saved. Deal with its drafts, then turn draft mode off in its settings in DatoCMS.`
  }
}

/** A model or block without its fields. */
export function planItemType(
  definition: Definition,
  references: References,
  state: EnvironmentState,
): Changes {
  const { apiKey, kind } = definition
  const id = references.itemTypeId(apiKey)
  const wanted = attributes(definition)
  const current = state.itemTypes.find((itemType) => itemType.id === id)
  if (!current) {
    return {
      steps: [
        {
          summary: `Create the ${kind} ${apiKey}`,
          lane: apiKey,
          run: (client) =>
            createOnce(
              () =>
                client.itemTypes.create(
                  {
                    ...wanted,
                    id,
                    ...(kind === 'model' && !wanted.tree && { collection_appearance: 'table' }),
                  },
                  { skip_menu_item_creation: true },
                ),
              () => client.itemTypes.find(id),
            ),
        },
      ],
      conflicts: [],
    }
  }
  // Every field that names it would be refused, so nothing can be planned around this one.
  if (current.attributes.modular_block !== (kind === 'block')) {
    throw new Error(
      `The project has a ${kind === 'block' ? 'model' : 'block'} with the API key "${apiKey}", which the site needs for a ${kind}. Give it another API key in DatoCMS.`,
    )
  }
  const problem = conflict(definition, current)
  if (problem) return { steps: [], conflicts: [problem] }
  // A team may rename a model for its editors: only the API key matters to the site.
  const changes = differences(current.attributes, {
    ...wanted,
    name: undefined,
    hint: current.attributes.hint ? undefined : wanted.hint,
  })
  if (!changedNames(changes)) return { steps: [], conflicts: [] }
  return {
    steps: [
      {
        summary: `Update the ${kind} ${apiKey}: ${changedNames(changes)}`,
        lane: apiKey,
        run: (client) => client.itemTypes.update(id, changes),
      },
    ],
    conflicts: [],
  }
}
