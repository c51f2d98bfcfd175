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

/** A GraphQL document as it is sent, worked out once. */
export function printedDocument(document: DocumentNode): PrintedDocument {
  let result = printed.get(document)
  if (!result) {
    const operation = getOperationAST(document)
    const source = stripIgnoredCharacters(print(document))
    result = {
      source,
      hash: createHash('sha256').update(source).digest('base64url').slice(0, 16),
      name: operation?.name?.value ?? 'anonymous',
      isMutation: operation?.operation === 'mutation',
      variableNames: new Set(
        operation?.variableDefinitions?.map(({ variable }) => variable.name.value),
      ),
    }
    printed.set(document, result)
  }
  return result
}
