import { getOperationAST, Kind, TypeInfo, visit, visitWithTypeInfo } from 'graphql'
import type { DocumentNode, GraphQLSchema } from 'graphql'
import { fragmentsIn, ONLY_THE_TYPE, withUsedFragments } from './documents'

/** What a visitor of graphql-js returns to delete a node, or to leave it as it is. */
const REMOVE = null
const KEEP = undefined

/** The query's top-level fields that this schema lacks. Each means a model that is not set up. */
export function missingRootFields(document: DocumentNode, schema: GraphQLSchema): string[] {
  const known = schema.getQueryType()?.getFields() ?? {}
  const selections = getOperationAST(document)?.selectionSet.selections ?? []
  return selections
    .filter((node) => node.kind === Kind.FIELD)
    .map(({ name }) => name.value)
    .filter((name) => !name.startsWith('__') && !(name in known))
}

/** The query without the blocks and fields that this schema lacks, and their names. */
export function pruneToSchema(
  document: DocumentNode,
  schema: GraphQLSchema,
): { document: DocumentNode; missing: string[] } {
  const missing = new Set<string>()
  const unusableFragments = new Set<string>()
  for (const { name, typeCondition } of fragmentsIn(document.definitions)) {
    if (schema.getType(typeCondition.name.value)) continue
    unusableFragments.add(name.value)
    missing.add(typeCondition.name.value)
  }

  const types = new TypeInfo(schema)
  const pruned = visit(
    document,
    visitWithTypeInfo(types, {
      FragmentDefinition: {
        leave: ({ name }) => (unusableFragments.has(name.value) ? REMOVE : KEEP),
      },
      FragmentSpread: { leave: ({ name }) => (unusableFragments.has(name.value) ? REMOVE : KEEP) },
      InlineFragment: {
        leave({ typeCondition }) {
          if (!typeCondition || schema.getType(typeCondition.name.value)) return KEEP
          missing.add(typeCondition.name.value)
          return REMOVE
        },
      },
      Field: {
        leave({ name }) {
          const parent = types.getParentType()
          // Without a root field there is nothing to show, so that stays an error.
          if (!parent || parent === schema.getQueryType() || types.getFieldDef()) return KEEP
          missing.add(`${parent.name}.${name.value}`)
          return REMOVE
        },
      },
      SelectionSet: { leave: ({ selections }) => (selections.length ? KEEP : ONLY_THE_TYPE) },
    }),
  )
  return { document: withUsedFragments(pruned.definitions), missing: [...missing] }
}
