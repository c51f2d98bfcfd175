import { Kind, parse, print, visit } from 'graphql'
import type {
  ASTNode,
  DocumentNode,
  FragmentDefinitionNode,
  SelectionNode,
  SelectionSetNode,
} from 'graphql'
import type { BlockDefinition, Placement } from '#vetrina/cms/models/types'

/** DatoCMS's limit on blocks within blocks. */
const LEVELS = 5
const FRAME = 'colorScheme spacing anchor visibleFrom visibleUntil markets'
const SEPARATOR = '__'

export interface BlockSource {
  model: BlockDefinition
  /** The first definition is the block's own fragment. */
  fragment: { definitions: readonly unknown[] }
}

const fragmentsIn = (definitions: readonly unknown[]): FragmentDefinitionNode[] =>
  (definitions as ASTNode[]).filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)

function spreadsIn(node: ASTNode): string[] {
  const names: string[] = []
  visit(node, { FragmentSpread: ({ name }) => void names.push(name.value) })
  return names
}

/** Only the operation, and the fragments that it reaches. Of two with one name, the later wins. */
export function withUsedFragments(definitions: readonly unknown[]): DocumentNode {
  const byName = new Map(
    fragmentsIn(definitions).map((fragment) => [fragment.name.value, fragment]),
  )
  const used = new Set<ASTNode>(
    (definitions as ASTNode[]).filter((node) => node.kind === Kind.OPERATION_DEFINITION),
  )
  for (const node of used)
    spreadsIn(node).forEach((name) => byName.has(name) && used.add(byName.get(name)!))
  return { kind: Kind.DOCUMENT, definitions: [...used] as DocumentNode['definitions'] }
}

/** Two blocks may give one name different types, which a union forbids. So each block's fields get its key in front. */
function prefixed(
  set: SelectionSetNode,
  apiKey: string,
  fragments: FragmentDefinitionNode[],
): SelectionNode[] {
  return set.selections.flatMap((node) => {
    if (node.kind === Kind.FIELD)
      return {
        ...node,
        alias: { kind: Kind.NAME, value: apiKey + SEPARATOR + (node.alias ?? node.name).value },
      }
    return prefixed(
      node.kind === Kind.INLINE_FRAGMENT
        ? node.selectionSet
        : fragments.find(({ name }) => name.value === node.name.value)!.selectionSet,
      apiKey,
      fragments,
    )
  })
}

export function unprefixed(record: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(record).map(([key, value]) => [
      key.includes(SEPARATOR, 1) ? key.slice(key.indexOf(SEPARATOR, 1) + SEPARATOR.length) : key,
      value,
    ]),
  )
}

/**
 * Writes out `Sections`, `TextBlocks` and `InlineBlocks`. GraphQL forbids recursive fragments,
 * so a block that holds sections gets one fragment for each level.
 */
export function composeBlocks(
  document: { definitions: readonly unknown[] },
  blocks: BlockSource[],
  editing: boolean,
): DocumentNode {
  const written = new Set<string>()
  const sectionsAt = (level: number): string => (level === 1 ? 'Sections' : `Sections${level}`)

  function spreadFor({ model, fragment }: BlockSource, level: number): string {
    const [own, ...others] = fragmentsIn(fragment.definitions)
    const nests = spreadsIn(own!).includes('Sections')
    if (nests && level === LEVELS) return ''
    const name = `Block_${model.apiKey}${nests ? level : ''}`
    const selections = prefixed(own!.selectionSet, model.apiKey, others)
      .map(print)
      .join(' ')
      .replace(/\.\.\.Sections\b/g, `...${sectionsAt(level + 1)}`)
    written.add(
      `fragment ${name} on ${own!.typeCondition.name.value} { ${selections} ${model.placement.includes('section') ? FRAME : ''} }`,
    )
    return `...${name}`
  }

  function writeUnion(name: string, placement: Placement, level: number): void {
    const spreads = blocks
      .filter(({ model }) => model.placement.includes(placement))
      .map((block) => spreadFor(block, level))
    written.add(
      `fragment ${name} on RecordInterface { id _modelApiKey ${editing ? '_editingUrl' : ''} ${spreads.join(' ')} }`,
    )
  }

  for (let level = 1; level <= LEVELS; level++) writeUnion(sectionsAt(level), 'section', level)
  writeUnion('TextBlocks', 'text', LEVELS)
  writeUnion('InlineBlocks', 'inline', LEVELS)
  return withUsedFragments([
    ...document.definitions,
    ...blocks.flatMap(({ fragment }) => fragment.definitions),
    ...parse([...written].join('\n'), { noLocation: true }).definitions,
  ])
}
