import { Kind, TypeInfo, visit, visitWithTypeInfo } from 'graphql'
import type { DocumentNode, GraphQLSchema, SelectionSetNode } from 'graphql'
import { withUsedFragments } from './compose'

const ONLY_THE_TYPE: SelectionSetNode = {
  kind: Kind.SELECTION_SET,
  selections: [{ kind: Kind.FIELD, name: { kind: Kind.NAME, value: '__typename' } }],
}

/** The query without the blocks and fields that this schema lacks, and their names. */
export function pruneToSchema(
  document: DocumentNode,
  schema: GraphQLSchema,
): { document: DocumentNode; missing: string[] } {
  const missing = new Set<string>()
  const orphans = new Set<string>()
  for (const node of document.definitions) {
    if (node.kind !== Kind.FRAGMENT_DEFINITION || schema.getType(node.typeCondition.name.value))
      continue
    orphans.add(node.name.value)
    missing.add(node.typeCondition.name.value)
  }
  const types = new TypeInfo(schema)
  const pruned = visit(
    document,
    visitWithTypeInfo(types, {
      FragmentDefinition: { leave: ({ name }) => (orphans.has(name.value) ? null : undefined) },
      FragmentSpread: { leave: ({ name }) => (orphans.has(name.value) ? null : undefined) },
      Field: {
        leave({ name }) {
          const parent = types.getParentType()
          // Without a root field there is nothing to show, so that stays an error.
          if (!parent || parent === schema.getQueryType() || types.getFieldDef()) return
          missing.add(`${parent.name}.${name.value}`)
          return null
        },
      },
      SelectionSet: { leave: ({ selections }) => (selections.length ? undefined : ONLY_THE_TYPE) },
    }),
  )
  return { document: withUsedFragments(pruned.definitions), missing: [...missing] }
}
