import type { Extension } from './extension'
import { fallbackKeyOf } from './names'
import { isLinkTarget } from './route'
import type { BlockDefinition, ContentModel, FieldDefinition, ModelDefinition } from './types'

type Definition = ModelDefinition | BlockDefinition

const LAST_IN_MENU = Number.MAX_SAFE_INTEGER

/** The model or block with the fields that its extensions add. */
export function withExtensions<Extended extends Definition>(
  definition: Extended,
  extensions: Pick<Extension, 'fields'>[],
): Extended {
  const fields = { ...definition.fields }
  for (const [key, field] of extensions.flatMap((extension) => Object.entries(extension.fields))) {
    if (Object.hasOwn(fields, key)) {
      throw new Error(
        `${definition.kind}s/${definition.apiKey}/extend.ts adds the field "${key}", which "${definition.apiKey}" already has. Rename it.`,
      )
    }
    fields[key] = field
  }
  return { ...definition, fields }
}

function withLinkTargets<Linking extends Definition>(
  definition: Linking,
  targets: string[],
): Linking {
  const fields = Object.entries(definition.fields).map(([key, field]) => [
    key,
    field.linksToAnyTarget ? { ...field, records: targets } : field,
  ])
  return { ...definition, fields: Object.fromEntries(fields) }
}

function partsOf({ fields }: Definition): BlockDefinition[] {
  return Object.values(fields).flatMap(({ blocks }) => (Array.isArray(blocks) ? blocks : []))
}

/** The keys of this definition and of its parts, without those that would yield. */
function claimedKeys(definition: Definition): string[] {
  const yieldsKey = definition.kind === 'block' && definition.yieldsKey
  const ownKeys = yieldsKey ? [] : [definition.apiKey]
  return [...ownKeys, ...partsOf(definition).flatMap(claimedKeys)]
}

/** The definition, in which each part that must yield its key has its fallback key. */
function withFreeKeys<Owner extends Definition>(definition: Owner, claimed: Set<string>): Owner {
  const fields = Object.entries(definition.fields).map(([key, field]) => {
    if (!Array.isArray(field.blocks)) return [key, field]
    return [key, { ...field, blocks: field.blocks.map((part) => withFreeKeys(part, claimed)) }]
  })
  const mustYield =
    definition.kind === 'block' && definition.yieldsKey && claimed.has(definition.apiKey)
  const apiKey = mustYield ? fallbackKeyOf(definition.apiKey) : definition.apiKey
  return { ...definition, apiKey, fields: Object.fromEntries(fields) }
}

/** These definitions and every part that they name, each once. */
function withParts(definitions: Definition[]): Definition[] {
  const found = new Map<string, Definition>()

  function add(definition: Definition): void {
    const known = found.get(definition.apiKey)
    // Compared by value: a part that two blocks import may have been loaded twice.
    if (known && JSON.stringify(known) !== JSON.stringify(definition)) {
      throw new Error(
        `"${known.name}" and "${definition.name}" both have the API key "${definition.apiKey}". Rename one.`,
      )
    }
    if (known) return
    found.set(definition.apiKey, definition)
    partsOf(definition).forEach(add)
  }

  const claimed = new Set(definitions.flatMap(claimedKeys))
  for (const definition of definitions) add(withFreeKeys(definition, claimed))
  return [...found.values()]
}

function assertRoutesDiffer(models: ModelDefinition[]): void {
  const owners = new Map<string, string>()
  for (const { apiKey, route } of models) {
    if (!route) continue
    const owner = owners.get(route.path)
    if (owner) {
      throw new Error(`The models "${owner}" and "${apiKey}" both have the path ${route.path}.`)
    }
    owners.set(route.path, apiKey)
  }
}

/** The whole model: these models in the order of the editors' menu, these blocks, and all parts. */
export function buildContentModel(
  models: ModelDefinition[],
  blocks: BlockDefinition[],
): ContentModel {
  assertRoutesDiffer(models)
  const inMenuOrder = models.toSorted(
    (first, second) => (first.menuPosition ?? LAST_IN_MENU) - (second.menuPosition ?? LAST_IN_MENU),
  )
  const linkTargets = inMenuOrder.filter(isLinkTarget).map(({ apiKey }) => apiKey)
  const definitions = withParts([...inMenuOrder, ...blocks]).map((definition) =>
    withLinkTargets(definition, linkTargets),
  )
  return {
    models: definitions.filter((definition) => definition.kind === 'model'),
    blocks: definitions
      .filter((definition) => definition.kind === 'block')
      .sort((first, second) => (first.apiKey < second.apiKey ? -1 : 1)),
  }
}

/** The blocks that a field's `blocks` or `inlineBlocks` stands for, in a model or in a block. */
export function acceptedBlocks(
  model: ContentModel,
  accepted: FieldDefinition['blocks'],
  ownerKind: Definition['kind'],
): BlockDefinition[] {
  if (typeof accepted !== 'string') return accepted ?? []
  return model.blocks
    .filter((block) => block.placement.includes(accepted))
    .filter((block) => ownerKind === 'model' || !block.topLevelOnly)
}
