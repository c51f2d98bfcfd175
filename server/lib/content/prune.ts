import { getOperationAST, Kind, TypeInfo, visit, visitWithTypeInfo } from 'graphql'
import type { DocumentNode, GraphQLSchema } from 'graphql'
import { fragmentsIn, ONLY_THE_TYPE, withUsedFragments } from './documents'

/** What a visitor of graphql-js returns to delete a node, leave it, or not enter it. */
const REMOVE = null
const KEEP = undefined
const SKIP = false

/** The query's top-level fields that this schema lacks. Each means a model that is not set up. */
export function missingRootFields(document: DocumentNode, schema: GraphQLSchema): string[] {
  const known = schema.getQueryType()?.getFields() ?? {}
  const selections = getOperationAST(document)?.selectionSet.selections ?? []
  return selections
    .filter((node) => node.kind === Kind.FIELD)
    .map(({ name }) => name.value)
    .filter((name) => !name.startsWith('__') && !(name in known))
}

/** GraphQL refuses a variable that nothing uses, as after the only field that did was removed. */
function withUsedVariables(document: DocumentNode): DocumentNode {
  const used = new Set<string>()
  visit(document, {
    VariableDefinition: () => SKIP,
    Variable({ name }) {
      used.add(name.value)
    },
  })
  return visit(document, {
    VariableDefinition: ({ variable }) => (used.has(variable.name.value) ? KEEP : REMOVE),
  })
}

/**
 * The query without the blocks and fields that this schema lacks, and their names. Without a root
 * field there is usually nothing to show, so those stay unless `alsoModels` is set.
 */
export function pruneToSchema(
  document: DocumentNode,
  schema: GraphQLSchema,
  { alsoModels = false } = {},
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
          if (!parent || types.getFieldDef()) return KEEP
          if (parent === schema.getQueryType() && !alsoModels) return KEEP
          missing.add(`${parent.name}.${name.value}`)
          return REMOVE
        },
      },
      SelectionSet: { leave: ({ selections }) => (selections.length ? KEEP : ONLY_THE_TYPE) },
    }),
  )
  return {
    document: withUsedVariables(withUsedFragments(pruned.definitions)),
    missing: [...missing],
  }
}
