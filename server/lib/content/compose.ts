import { Kind, parse, print } from 'graphql'
import type { DocumentNode, FieldNode, FragmentDefinitionNode, SelectionSetNode } from 'graphql'
import type { Extension } from '#vetrina/cms/models/extension'
import type { BlockDefinition, Placement } from '#vetrina/cms/models/types'
import { fragmentsIn, ownFragment, spreadsIn, withUsedFragments } from './documents'
import type { FragmentDocument } from './documents'

/** DatoCMS's limit on blocks within blocks. */
const DEEPEST_LEVEL = 5
const FRAME_FIELDS = 'colorScheme spacing anchor visibleFrom visibleUntil markets'
const SEPARATOR = '__'
const EXTENSION_KEY = /^extension(\d+)__(.+)$/

export interface BlockSource {
  model: BlockDefinition
  fragment: FragmentDocument
  extensions: Extension[]
}

type FieldValues = Record<string, unknown>

/** The fields that a selection set selects on its own type, with its spreads written out. */
function flatFields(set: SelectionSetNode, fragments: FragmentDefinitionNode[]): FieldNode[] {
  return set.selections.flatMap((node) => {
    if (node.kind === Kind.FIELD) return node
    if (node.kind === Kind.INLINE_FRAGMENT) return flatFields(node.selectionSet, fragments)
    const spread = fragments.find(({ name }) => name.value === node.name.value)
    if (!spread) {
      throw new Error(`A block spreads ...${node.name.value}, but does not pass it to graphql().`)
    }
    return flatFields(spread.selectionSet, fragments)
  })
}

/** Two blocks may give one name different types, which a union forbids, so each gets an alias. */
function aliasedFields(fragment: FragmentDocument, prefix: string): string {
  const fields = flatFields(ownFragment(fragment).selectionSet, fragmentsIn(fragment.definitions))
  return fields
    .map((field) => {
      const key = (field.alias ?? field.name).value
      return print({ ...field, alias: { kind: Kind.NAME, value: prefix + SEPARATOR + key } })
    })
    .join(' ')
}

/** Undoes the aliases: a block's own fields, and by index the fields of each of its extensions. */
export function readAliases(record: object): { own: FieldValues; extensions: FieldValues[] } {
  const own: FieldValues = {}
  const extensions: FieldValues[] = []
  for (const [alias, value] of Object.entries(record)) {
    // From the second character, since `__typename` has no prefix.
    const prefixEnd = alias.indexOf(SEPARATOR, 1)
    const key = prefixEnd === -1 ? alias : alias.slice(prefixEnd + SEPARATOR.length)
    const [, index, extensionKey] = EXTENSION_KEY.exec(key) ?? []
    if (extensionKey) {
      extensions[Number(index)] = { ...extensions[Number(index)], [extensionKey]: value }
    } else {
      own[key] = value
    }
  }
  return { own, extensions }
}

function sectionsFragmentName(level: number): string {
  return level === 1 ? 'Sections' : `Sections${level}`
}

function holdsSections(fragment: FragmentDocument): boolean {
  return spreadsIn(ownFragment(fragment)).includes('Sections')
}

function fragmentsOf({ fragment, extensions }: BlockSource): FragmentDocument[] {
  return [fragment, ...extensions.map((extension) => extension.fragment)]
}

/** A block's fragment for one level. Undefined where its own sections would stand too deep. */
function blockFragment(
  block: BlockSource,
  level: number,
): { name: string; source: string } | undefined {
  const { model, fragment, extensions } = block
  const fits = (part: FragmentDocument): boolean => level < DEEPEST_LEVEL || !holdsSections(part)
  if (!fits(fragment)) return

  const selections = [aliasedFields(fragment, model.apiKey)]
  for (const [index, extension] of extensions.entries()) {
    const prefix = `${model.apiKey}${SEPARATOR}extension${index}`
    if (fits(extension.fragment)) selections.push(aliasedFields(extension.fragment, prefix))
  }
  if (model.placement.includes('section')) selections.push(FRAME_FIELDS)

  const differsByLevel = fragmentsOf(block).some(holdsSections)
  const name = `Block_${model.apiKey}${differsByLevel ? level : ''}`
  const type = ownFragment(fragment).typeCondition.name.value
  const body = selections
    .join(' ')
    .replace(/\.\.\.Sections\b/g, `...${sectionsFragmentName(level + 1)}`)
  return { name, source: `fragment ${name} on ${type} { ${body} }` }
}

/**
 * Writes out `Sections`, `TextBlocks` and `InlineBlocks`. GraphQL forbids recursive fragments,
 * so a block that holds sections gets one fragment for each level.
 */
export function composeBlocks(
  document: { definitions: readonly unknown[] },
  blocks: BlockSource[],
  withEditingUrls: boolean,
): DocumentNode {
  const identity = withEditingUrls ? 'id _modelApiKey _editingUrl' : 'id _modelApiKey'
  const sources = new Set<string>()

  function writeUnion(name: string, placement: Placement, level: number): void {
    const members = blocks
      .filter(({ model }) => model.placement.includes(placement))
      .flatMap((block) => blockFragment(block, level) ?? [])
    for (const { source } of members) sources.add(source)
    const spreads = members.map((member) => `...${member.name}`).join(' ')
    sources.add(`fragment ${name} on RecordInterface { ${identity} ${spreads} }`)
  }

  for (let level = 1; level <= DEEPEST_LEVEL; level++) {
    writeUnion(sectionsFragmentName(level), 'section', level)
  }
  writeUnion('TextBlocks', 'text', DEEPEST_LEVEL)
  writeUnion('InlineBlocks', 'inline', DEEPEST_LEVEL)

  const written = parse([...sources].join('\n'), { noLocation: true })
  // A block's own fragment has been written out, so its name may be anything.
  const spreadByBlocks = blocks
    .flatMap(fragmentsOf)
    .flatMap(({ definitions }) => definitions.slice(1))
  return withUsedFragments([...document.definitions, ...spreadByBlocks, ...written.definitions])
}
