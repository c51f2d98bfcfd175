import { frameFields } from './frame'
import { assertRouteIsUsable } from './route'
import type { BlockDefinition, ModelDefinition } from './types'

export { field } from './fields'

export function defineModel(model: Omit<ModelDefinition, 'kind'>): ModelDefinition {
  const definition: ModelDefinition = { ...model, kind: 'model' }
  assertRouteIsUsable(definition)
  return definition
}

/** A block with a folder of its own. One that can be a section gets the section frame's fields. */
export function defineBlock(block: Omit<BlockDefinition, 'kind'>): BlockDefinition {
  if (!block.placement.includes('section')) return { ...block, kind: 'block' }
  const taken = Object.keys(frameFields).find((key) => key in block.fields)
  if (taken)
    throw new Error(
      `The block "${block.apiKey}" has a field "${taken}", which every section already gets. Rename it.`,
    )
  return { ...block, kind: 'block', fields: { ...block.fields, ...frameFields } }
}

/** A block that stands only where `field.parts` names it: a slide, a row, a button. */
export function definePart(
  part: Omit<BlockDefinition, 'kind' | 'placement' | 'topLevelOnly' | 'interactive'>,
): BlockDefinition {
  return { ...part, kind: 'block', placement: [], interactive: false }
}
