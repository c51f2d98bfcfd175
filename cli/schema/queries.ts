import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { getOperationAST, Kind, parse, validate } from 'graphql'
import type { DefinitionNode, DocumentNode, GraphQLSchema } from 'graphql'
import { loadBlockSources } from '#vetrina/cms/models/blocks'
import { composeBlocks, withUsedFragments } from '#vetrina/server/lib/content/compose'

export type Api = 'commerce' | 'content' | 'account'

function definitionsIn(root: string, api: Api): DefinitionNode[] {
  const files = ['server', 'blocks']
    .map((folder) => join(root, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((name) => name.endsWith('.ts'))
        .map((name) => join(folder, name)),
    )
  return files.flatMap((file) => {
    const source = readFileSync(file, 'utf8')
    // The `graphql` that a file imports says which API its queries are for.
    const from = /import \{ graphql \} from '([^']+)'/.exec(source)?.[1] ?? ''
    if (
      !(from.startsWith('.') ? join(relative(root, file), '..', from) : from)
        .replaceAll('\\', '/')
        .endsWith(`${api}/graphql`)
    )
      return []
    return [...source.matchAll(/graphql\(\s*`([^`]+)`/g)].flatMap(
      ([, text]) => parse(text!).definitions,
    )
  })
}

/** Every operation that the layers send to one API, as it is sent. */
export async function operationsOf(layerRoots: string[], api: Api): Promise<DocumentNode[]> {
  const definitions = layerRoots.toReversed().flatMap((root) => definitionsIn(root, api))
  const fragments = definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION)
  const documents = definitions
    .filter(({ kind }) => kind === Kind.OPERATION_DEFINITION)
    .map((operation) => withUsedFragments([operation, ...fragments]))
  const blocks = api === 'content' && (await loadBlockSources(layerRoots))
  return blocks ? documents.map((document) => composeBlocks(document, blocks, true)) : documents
}

/** Each distinct fault once, with the first operation that has it. */
export function faultsIn(operations: DocumentNode[], schema: GraphQLSchema): string[] {
  const faults = operations
    .toReversed()
    .flatMap((document) =>
      validate(schema, document).map(
        ({ message }) =>
          [message, `${getOperationAST(document)?.name?.value}: ${message}`] as const,
      ),
    )
  return [...new Map(faults).values()]
}
