import { createHash } from 'node:crypto'
import { getOperationAST, print, stripIgnoredCharacters } from 'graphql'
import type { DocumentNode } from 'graphql'

export interface PrintedDocument {
  /** Without optional white space, since DatoCMS's CDN caches only short requests. */
  source: string
  hash: string
  name: string
  isMutation: boolean
  variableNames: Set<string>
}

const printed = new WeakMap<DocumentNode, PrintedDocument>()

function printDocument(document: DocumentNode): PrintedDocument {
  const operation = getOperationAST(document)
  const source = stripIgnoredCharacters(print(document))
  const variables = operation?.variableDefinitions ?? []
  return {
    source,
    hash: createHash('sha256').update(source).digest('base64url').slice(0, 16),
    name: operation?.name?.value ?? 'anonymous',
    isMutation: operation?.operation === 'mutation',
    variableNames: new Set(variables.map(({ variable }) => variable.name.value)),
  }
}

/** A GraphQL document as it is sent, worked out once. */
export function printedDocument(document: DocumentNode): PrintedDocument {
  const known = printed.get(document)
  if (known) return known
  const result = printDocument(document)
  printed.set(document, result)
  return result
}
