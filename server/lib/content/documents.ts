import { Kind, visit } from 'graphql'
import type {
  ASTNode,
  DefinitionNode,
  DocumentNode,
  FragmentDefinitionNode,
  SelectionSetNode,
} from 'graphql'

/** GraphQL forbids an empty selection. */
export const ONLY_THE_TYPE: SelectionSetNode = {
  kind: Kind.SELECTION_SET,
  selections: [{ kind: Kind.FIELD, name: { kind: Kind.NAME, value: '__typename' } }],
}

/** What `graphql()` makes of a fragment: the fragment itself first, then those that it uses. */
export interface FragmentDocument {
  definitions: readonly unknown[]
}

export function fragmentsIn(definitions: readonly unknown[]): FragmentDefinitionNode[] {
  return (definitions as DefinitionNode[]).filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
}

export function ownFragment({ definitions }: FragmentDocument): FragmentDefinitionNode {
  const [fragment] = fragmentsIn(definitions)
  if (!fragment) throw new Error('This GraphQL document was expected to define a fragment.')
  return fragment
}

/** The names of the fragments that are spread anywhere inside the node. */
export function spreadsIn(node: ASTNode): string[] {
  const names: string[] = []
  visit(node, {
    FragmentSpread(spread) {
      names.push(spread.name.value)
    },
  })
  return names
}

/** Only the operation, and the fragments that it reaches. Of two with one name, the later wins. */
export function withUsedFragments(definitions: readonly unknown[]): DocumentNode {
  const fragmentsByName = new Map(
    fragmentsIn(definitions).map((fragment) => [fragment.name.value, fragment]),
  )
  const used = new Set<DefinitionNode>(
    (definitions as DefinitionNode[]).filter((node) => node.kind === Kind.OPERATION_DEFINITION),
  )
  // Iterating over a Set also visits what is added meanwhile.
  for (const node of used) {
    for (const name of spreadsIn(node)) {
      const fragment = fragmentsByName.get(name)
      if (fragment) used.add(fragment)
    }
  }
  return { kind: Kind.DOCUMENT, definitions: [...used] }
}
