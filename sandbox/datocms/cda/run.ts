import {
  defaultFieldResolver,
  execute,
  getOperationAST,
  getVariableValues,
  GraphQLError,
  parse,
  validate,
} from 'graphql'
import type { DocumentNode, ExecutionResult, GraphQLFieldResolver, GraphQLSchema } from 'graphql'
import { getHeader } from 'h3'
import type { H3Event } from 'h3'
import { LRUCache } from 'lru-cache'
import { Caller } from '../access'
import { ApiError } from '../errors'
import type { Project } from '../project'
import { complexityOf, MAX_COMPLEXITY } from './complexity'
import { Reader } from './reader'
import type { Mode } from './reader'
import { queryFields, RecordNode } from './records'
import { deliverySchema } from './schema'

export interface DeliveryRequest {
  caller: Caller
  mode: Mode
  query: string
  variables?: Record<string, unknown> | null
}

interface Prepared {
  document: DocumentNode
  errors: readonly GraphQLError[]
}

const preparedBySchema = new WeakMap<GraphQLSchema, LRUCache<string, Prepared>>()

const resolveField: GraphQLFieldResolver<unknown, unknown> = (source, args, context, info) =>
  source instanceof RecordNode
    ? source.resolve(info.fieldName, args)
    : defaultFieldResolver(source, args, context, info)

/** A switch is `true` or absent. Anything else, `false` included, is an error. */
export function switchedOn(event: H3Event, name: string): boolean {
  const value = getHeader(event, name)
  if (value !== undefined && value !== 'true')
    throw new ApiError(422, `INVALID_${name.toUpperCase().replaceAll('-', '_')}_HEADER`)
  return !!value
}

export function readRequest(
  event: H3Event,
  project: Project,
  body: string | undefined,
): DeliveryRequest {
  const drafts = switchedOn(event, 'x-include-drafts')
  const caller = new Caller(event, project, drafts ? 'can_access_cda_preview' : 'can_access_cda')
  const [editing, editingUrl] = [
    getHeader(event, 'x-visual-editing'),
    getHeader(event, 'x-base-editing-url'),
  ]
  if (editing && !(['v1', 'vercel-v1'].includes(editing) && editingUrl))
    throw new ApiError(422, 'INVALID_X_VISUAL_EDITING_HEADER')
  const mode = {
    drafts,
    excludeInvalid: switchedOn(event, 'x-exclude-invalid'),
    stega: !!editing,
    editingUrl,
  }
  try {
    const { query, variables } = JSON.parse(body ?? '')
    return { caller, mode, query: query.toString(), variables }
  } catch {
    throw new ApiError(400, 'INVALID_JSON_BODY')
  }
}

function prepare(schema: GraphQLSchema, query: string): Prepared {
  const cache =
    preparedBySchema.get(schema) ??
    preparedBySchema.set(schema, new LRUCache({ max: 200 })).get(schema)!
  if (!cache.has(query)) {
    const document = parse(query, { maxTokens: 50_000 })
    cache.set(query, { document, errors: validate(schema, document) })
  }
  return cache.get(query)!
}

export async function runQuery(
  project: Project,
  { caller, mode, query, variables }: DeliveryRequest,
): Promise<{ result: ExecutionResult; complexity: number; tags: string[] }> {
  const { environment } = caller
  const schema = deliverySchema(
    environment,
    environment.itemTypes
      .all()
      .filter((type) => type.attributes.modular_block || caller.may('read', type.id)),
    mode.excludeInvalid,
  )
  let complexity = 0
  const refused = (errors: readonly GraphQLError[]): Awaited<ReturnType<typeof runQuery>> => ({
    result: { errors },
    complexity,
    tags: [],
  })
  try {
    const { document, errors } = prepare(schema, query)
    if (errors.length) return refused(errors)
    const operation = getOperationAST(document)
    if (operation?.operation !== 'query') throw new GraphQLError('Send exactly one query.')
    if (!mode.editingUrl && query.includes('_editingUrl') && !query.includes('__schema'))
      throw new GraphQLError('_editingUrl needs the X-Base-Editing-Url header.')
    const { coerced, errors: invalid } = getVariableValues(
      schema,
      operation.variableDefinitions ?? [],
      variables ?? {},
    )
    if (invalid) return refused(invalid)
    complexity = complexityOf(schema, document, operation, coerced)
    if (complexity > MAX_COMPLEXITY)
      throw new GraphQLError(
        `Query has complexity of ${complexity}, which exceeds max complexity of ${MAX_COMPLEXITY}`,
      )
    const reader = new Reader(project, environment, mode)
    const result = await execute({
      schema,
      document,
      variableValues: variables,
      rootValue: queryFields(reader),
      fieldResolver: resolveField,
    })
    return { result, complexity, tags: reader.readings.tags(environment) }
  } catch (error) {
    if (error instanceof GraphQLError) return refused([error])
    throw error
  }
}
