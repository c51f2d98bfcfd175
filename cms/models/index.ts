import { article, author, topic } from './journal'
import { collectionStory, productStory, productTemplate, shopifyProduct } from './shop'
import { page, redirect, siteSetting } from './site'
import type { BlockDefinition, ContentModel, FieldDefinition, ModelDefinition } from './types'

/** In the order of the editors' menu. */
const models = [
  page,
  article,
  author,
  topic,
  productStory,
  collectionStory,
  productTemplate,
  shopifyProduct,
  siteSetting,
  redirect,
]

/** The whole model: the fixed models, these blocks, and every part that either names. */
export function buildContentModel(blocks: BlockDefinition[]): ContentModel {
  const found = new Map<string, ModelDefinition | BlockDefinition>()
  const add = (definition: ModelDefinition | BlockDefinition): void => {
    const known = found.get(definition.apiKey)
    // Compared by value: a part that two blocks import may have been loaded twice.
    if (known && JSON.stringify(known) !== JSON.stringify(definition)) {
      throw new Error(
        `"${known.name}" and "${definition.name}" both have the API key "${definition.apiKey}". Rename one.`,
      )
    }
    if (known) return
    found.set(definition.apiKey, definition)
    for (const { blocks: parts } of Object.values(definition.fields)) {
      if (Array.isArray(parts)) parts.forEach(add)
    }
  }
  models.forEach(add)
  blocks.forEach(add)
  const everyBlock = [...found.values()].filter((definition) => definition.kind === 'block')
  return { models, blocks: everyBlock.sort((a, b) => (a.apiKey < b.apiKey ? -1 : 1)) }
}

/** The blocks that a field's `blocks` or `inlineBlocks` stands for. */
export function acceptedBlocks(
  model: ContentModel,
  accepted: FieldDefinition['blocks'],
): BlockDefinition[] {
  if (typeof accepted !== 'string') return accepted ?? []
  return model.blocks.filter((block) => block.placement.includes(accepted))
}
