import { buildRequestHeaders } from '@datocms/cda-client'
import { getOperationAST, Kind, print, stripIgnoredCharacters, visit } from 'graphql'
import type { DocumentNode, OperationDefinitionNode } from 'graphql'
import { callService } from '../services/call'
import { deliveryOptions } from '../content/client'
import { withUsedFragments } from '../content/compose'
import { printedDocument } from '../services/printed-document'
import { ServiceError } from '../failures'
import type { Scope } from '../scope'
import { settings } from '../settings'

type Query = NonNullable<Scope['contentQueries']>[number]

/** One query that holds them all, so that a page needs one channel. */
function merge(queries: Query[]): { query: string; variables: object } {
  const distinct = [
    ...new Map(
      queries.map((query) => [
        printedDocument(query.document).hash + JSON.stringify(query.variables),
        query,
      ]),
    ).values(),
  ]
  const operations = distinct.map(({ document }, index) => {
    const renamed = visit(getOperationAST(document)!, {
      Variable: (node) => ({
        ...node,
        name: { ...node.name, value: `q${index}_${node.name.value}` },
      }),
    })
    const selections = renamed.selectionSet.selections.map((node) =>
      node.kind === Kind.FIELD
        ? {
            ...node,
            alias: { ...node.name, value: `q${index}_${(node.alias ?? node.name).value}` },
          }
        : node,
    )
    return { ...renamed, selectionSet: { ...renamed.selectionSet, selections } }
  })
  const operation: OperationDefinitionNode = {
    ...operations[0]!,
    variableDefinitions: operations.flatMap(({ variableDefinitions }) => variableDefinitions ?? []),
    selectionSet: {
      kind: Kind.SELECTION_SET,
      selections: operations.flatMap(({ selectionSet }) => selectionSet.selections),
    },
  }
  const document: DocumentNode = withUsedFragments([
    operation,
    ...distinct.flatMap(({ document }) =>
      document.definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION),
    ),
  ])
  const variables = distinct.flatMap(({ variables }, index) =>
    Object.entries(variables).map(([name, value]) => [`q${index}_${name}`, value]),
  )
  return {
    query: stripIgnoredCharacters(print(document)),
    variables: Object.fromEntries(variables),
  }
}

/** Registers the queries with the Real-time Updates API. The channel's address needs no token. */
export function openChannel(queries: Query[]): Promise<{ url: string }> {
  const { contentLink: _, ...options } = deliveryOptions()
  return callService({
    service: 'datocms',
    api: 'datocms-listen',
    name: 'Listen',
    repeatable: true,
    async send(signal) {
      const response = await fetch(settings().NUXT_DATOCMS_LISTEN_URL, {
        method: 'POST',
        headers: buildRequestHeaders(options),
        body: JSON.stringify(merge(queries)),
        signal,
      }).catch(() => undefined)
      if (!response?.ok)
        throw new ServiceError(
          'datocms',
          `the real-time API answered ${response?.status ?? 'nothing'}`,
          !response || response.status >= 429,
        )
      return { value: { url: ((await response.json()) as { url: string }).url }, tags: [] }
    },
  })
}
