import { getOperationAST, Kind, OperationTypeNode, visit } from 'graphql'
import type { DocumentNode, NameNode, OperationDefinitionNode, SelectionNode } from 'graphql'
import { fragmentsIn, withUsedFragments } from '../content/documents'
import { printedDocument } from '../services/printed-document'

export interface Query {
  document: DocumentNode
  variables: Record<string, unknown>
}

function withoutRepeats(queries: Query[]): Query[] {
  const byContent = new Map<string, Query>()
  for (const query of queries) {
    byContent.set(printedDocument(query.document).hash + JSON.stringify(query.variables), query)
  }
  return [...byContent.values()]
}

/** The operation with a prefix on its variables and top-level fields, so that none can clash. */
function prefixedOperation(document: DocumentNode, prefix: string): OperationDefinitionNode {
  const operation = getOperationAST(document)
  if (!operation) throw new Error('A query that was sent has no operation.')
  const prefixed = (name: NameNode): NameNode => ({ ...name, value: prefix + name.value })

  const renamed = visit(operation, { Variable: (node) => ({ ...node, name: prefixed(node.name) }) })
  const selections = renamed.selectionSet.selections.map((node): SelectionNode => {
    if (node.kind !== Kind.FIELD) return node
    return { ...node, alias: prefixed(node.alias ?? node.name) }
  })
  return { ...renamed, selectionSet: { kind: Kind.SELECTION_SET, selections } }
}

/** One query that holds them all, so that a page needs one real-time channel. */
export function mergeQueries(queries: Query[]): Query {
  const distinct = withoutRepeats(queries)
  const operations: OperationDefinitionNode[] = []
  const variables: Record<string, unknown> = {}
  for (const [index, query] of distinct.entries()) {
    const prefix = `q${index}_`
    operations.push(prefixedOperation(query.document, prefix))
    for (const [name, value] of Object.entries(query.variables)) variables[prefix + name] = value
  }

  const merged: OperationDefinitionNode = {
    kind: Kind.OPERATION_DEFINITION,
    operation: OperationTypeNode.QUERY,
    name: { kind: Kind.NAME, value: 'WholePage' },
    variableDefinitions: operations.flatMap(({ variableDefinitions }) => variableDefinitions ?? []),
    selectionSet: {
      kind: Kind.SELECTION_SET,
      selections: operations.flatMap(({ selectionSet }) => selectionSet.selections),
    },
  }
  const fragments = distinct.flatMap(({ document }) => fragmentsIn(document.definitions))
  return { document: withUsedFragments([merged, ...fragments]), variables }
}
