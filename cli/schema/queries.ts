import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { getOperationAST, Kind, parse, validate } from 'graphql'
import type { DefinitionNode, DocumentNode, GraphQLSchema } from 'graphql'
import { loadBlockSources, loadModelSources } from '#vetrina/cms/models/blocks'
import { recordTypeOf } from '#vetrina/cms/models/names'
import { isRouted } from '#vetrina/cms/models/route'
import type { ModelDefinition } from '#vetrina/cms/models/types'
import { composeBlocks } from '#vetrina/server/lib/content/compose'
import { fragmentsIn, withUsedFragments } from '#vetrina/server/lib/content/documents'
import {
  countQuery,
  oneRecordQuery,
  recordsQuery,
} from '#vetrina/server/lib/content/record-queries'

export type Api = 'commerce' | 'content' | 'account'

const FOLDERS_WITH_QUERIES = ['server', 'blocks', 'models']
const GRAPHQL_IMPORT = /import\s*\{[^}]*\bgraphql\b[^}]*\}\s*from\s*['"]([^'"]+)['"]/
const GRAPHQL_CALL = /\bgraphql\(\s*`([^`]+)`/g

function sourceFiles(root: string): string[] {
  return FOLDERS_WITH_QUERIES.map((name) => join(root, name))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((name) => name.endsWith('.ts'))
        .map((name) => join(folder, name)),
    )
}

/** The `graphql` that a file imports says which API its queries are for. */
function isForApi(source: string, pathInLayer: string, api: Api): boolean {
  const specifier = GRAPHQL_IMPORT.exec(source)?.[1]
  if (!specifier) return false
  const resolved = specifier.startsWith('.') ? join(pathInLayer, '..', specifier) : specifier
  const imported = resolved.replaceAll('\\', '/')
  if (imported.endsWith('kit/cms')) return api === 'content'
  return imported.endsWith(`${api}/graphql`)
}

function definitionsIn(root: string, api: Api): DefinitionNode[] {
  return sourceFiles(root).flatMap((file) => {
    const source = readFileSync(file, 'utf8')
    if (!isForApi(source, relative(root, file), api)) return []
    return [...source.matchAll(GRAPHQL_CALL)].flatMap(([, text = '']) => parse(text).definitions)
  })
}

/** The queries that are written from a model's definition, one for each fragment on its records. */
function queriesOfModel(model: ModelDefinition, definitions: DefinitionNode[]): DocumentNode[] {
  const fragments = fragmentsIn(definitions)
  const withFragments = fragments
    .filter(({ typeCondition }) => typeCondition.name.value === recordTypeOf(model.apiKey))
    .map((fragment) => {
      const others = fragments.filter(({ name }) => name.value !== fragment.name.value)
      return oneRecordQuery(model, { definitions: [fragment, ...others] })
    })
  if (!isRouted(model)) return withFragments
  return [recordsQuery(model), countQuery(model), ...withFragments]
}

/** Every operation that the layers send to one API, as it is sent. Only drafts have editing URLs. */
export async function operationsOf(
  layerRoots: string[],
  api: Api,
  { withEditingUrls = true } = {},
): Promise<DocumentNode[]> {
  // The site's layer comes last, so that its fragments win.
  const definitions = layerRoots.toReversed().flatMap((root) => definitionsIn(root, api))
  const written = definitions
    .filter(({ kind }) => kind === Kind.OPERATION_DEFINITION)
    .map((operation) => withUsedFragments([operation, ...fragmentsIn(definitions)]))
  if (api !== 'content') return written

  const models = await loadModelSources(layerRoots)
  const blocks = await loadBlockSources(layerRoots)
  const generated = models.flatMap(({ model }) => queriesOfModel(model, definitions))
  return [...written, ...generated].map((document) =>
    composeBlocks(document, blocks, withEditingUrls),
  )
}

/** Each distinct fault once, with the first operation that has it. */
export function faultsIn(operations: DocumentNode[], schema: GraphQLSchema): string[] {
  const faults = new Map<string, string>()
  for (const document of operations) {
    const name = getOperationAST(document)?.name?.value
    for (const { message } of validate(schema, document)) {
      if (!faults.has(message)) faults.set(message, `${name}: ${message}`)
    }
  }
  return [...faults.values()]
}
