import { frameFields, outerFrameFields, visibilityFields } from './frame'
import { assertIconIsEmoji } from './icon'
import { assertRouteIsUsable } from './route'
import type { BlockDefinition, Fields, ModelDefinition } from './types'

export { field } from './fields'

export function defineModel(model: Omit<ModelDefinition, 'kind'>): ModelDefinition {
  const definition: ModelDefinition = { ...model, kind: 'model' }
  assertRouteIsUsable(definition)
  return definition
}

function givenFields({
  placement,
  includes,
  passesFrameOn,
  ownsBackground,
}: Omit<BlockDefinition, 'kind'>): Fields {
  if (includes || passesFrameOn) return outerFrameFields
  if (placement.includes('section')) return ownsBackground ? outerFrameFields : frameFields
  return placement.includes('product') ? visibilityFields : {}
}

/** A block with a folder of its own. A section gets a frame, a buy box's block dates and markets. */
export function defineBlock(
  written: Omit<BlockDefinition, 'kind' | 'ownsBackground'>,
): BlockDefinition {
  // The first release left these two keys to a site's blocks.
  const ownsBackground = 'section_picture' in written.fields || 'section_video' in written.fields
  const block = { ...written, ownsBackground }
  assertIconIsEmoji(block)
  const given = givenFields(block)
  const taken = Object.keys(given).find((key) => key in block.fields)
  if (taken) {
    const kind = block.placement.includes('section') ? 'section' : 'block of a buy box'
    throw new Error(
      `The block "${block.apiKey}" has a field "${taken}", which every ${kind} already gets. Rename it.`,
    )
  }
  return { ...block, kind: 'block', fields: { ...block.fields, ...given } }
}

/** A block that stands only where `field.parts` names it: a slide, a row, a button. */
export function definePart(
  part: Omit<BlockDefinition, 'kind' | 'placement' | 'topLevelOnly' | 'role' | 'interactive'>,
): BlockDefinition {
  assertIconIsEmoji(part)
  return { ...part, kind: 'block', placement: [], interactive: false }
}
