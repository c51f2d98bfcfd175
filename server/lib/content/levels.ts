import { Kind } from 'graphql'
import type { FieldNode, FragmentDefinitionNode, SelectionNode, SelectionSetNode } from 'graphql'
// Nuxt modules load this file before the `#vetrina` alias exists.
import { camelCase } from '../../../cms/models/names'
import type { FieldDefinition, Fields, Placement } from '../../../cms/models/types'
import { ONLY_THE_TYPE, spreadsIn } from './documents'

/* Fits a block's fields to the level on which the block stands. A record's own blocks are on 1. */

/** DatoCMS's limit on blocks within blocks. */
export const DEEPEST_LEVEL = 5

/** The fragments that stand for all blocks of a placement. */
export const UNIONS: Record<string, Placement> = {
  Sections: 'section',
  TextBlocks: 'text',
  InlineBlocks: 'inline',
  ProductBlocks: 'product',
}

const BLOCK_LISTS_OF_TEXT = ['blocks', 'inlineBlocks']

export function unionName(name: string, level: number): string {
  return level === 1 ? name : `${name}${level}`
}

/** What a selection set is about. */
interface Place {
  /** The level of the block or part. */
  level: number
  /** Its fields, where the model tells. */
  fields: Fields
  /** Set directly inside a Structured Text field. */
  text?: FieldDefinition
}

export interface BlockPlace extends Place {
  /** The fragments that the block's own may spread. */
  fragments: FragmentDefinitionNode[]
}

function definitionOf({ name }: FieldNode, { fields }: Place): FieldDefinition | undefined {
  const key = Object.keys(fields).find((candidate) => camelCase(candidate) === name.value)
  return key === undefined ? undefined : fields[key]
}

function placeInList({ blocks }: FieldDefinition, { level }: Place): Place {
  const parts = Array.isArray(blocks) ? blocks : []
  return { level: level + 1, fields: Object.assign({}, ...parts.map(({ fields }) => fields)) }
}

function placeInside(field: FieldNode, place: Place): Place {
  if (place.text && BLOCK_LISTS_OF_TEXT.includes(field.name.value)) {
    return placeInList(place.text, place)
  }
  const definition = definitionOf(field, place)
  if (definition?.type === 'rich_text') return placeInList(definition, place)
  const text = definition?.type === 'structured_text' ? definition : undefined
  return { level: place.level, fields: {}, text }
}

function reachesUnion(fragment: FragmentDefinitionNode, block: BlockPlace): boolean {
  return spreadsIn(fragment).some((name) => {
    const spread = block.fragments.find((candidate) => candidate.name.value === name)
    return name in UNIONS || (!!spread && reachesUnion(spread, block))
  })
}

function fitSelection(node: SelectionNode, place: Place, block: BlockPlace): SelectionNode[] {
  if (node.kind === Kind.FIELD) return [fitField(node, block, place)]
  if (node.kind === Kind.INLINE_FRAGMENT) {
    return [{ ...node, selectionSet: fitSet(node.selectionSet, place, block) }]
  }

  const name = node.name.value
  if (name in UNIONS) {
    // A linked record's text starts on level 1 again. Its sections cannot, as they may link back.
    const isOfLinkedRecord = place.level === block.level
    if (isOfLinkedRecord && name !== 'Sections') return [node]
    const level = Math.max(place.level, block.level + 1)
    if (level > DEEPEST_LEVEL) return [...ONLY_THE_TYPE.selections]
    return [{ ...node, name: { ...node.name, value: unionName(name, level) } }]
  }

  const fragment = block.fragments.find((candidate) => candidate.name.value === name)
  if (!fragment || !reachesUnion(fragment, block)) return [node]
  // It differs by level, so it is written out.
  const selectionSet = fitSet(fragment.selectionSet, place, block)
  return [{ kind: Kind.INLINE_FRAGMENT, typeCondition: fragment.typeCondition, selectionSet }]
}

function fitSet(set: SelectionSetNode, place: Place, block: BlockPlace): SelectionSetNode {
  // Nothing can stand here. The list is still asked for, so that resolvers get an empty one.
  if (place.level > DEEPEST_LEVEL) return ONLY_THE_TYPE
  return { ...set, selections: set.selections.flatMap((node) => fitSelection(node, place, block)) }
}

/** The field with each union of blocks at its level, and without what would stand too deep. */
export function fitField(field: FieldNode, block: BlockPlace, place: Place = block): FieldNode {
  if (!field.selectionSet) return field
  return { ...field, selectionSet: fitSet(field.selectionSet, placeInside(field, place), block) }
}
