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
import { LRUCache } from 'lru-cache'
import { getOrCreate } from '../../core/maps'
import type { Project } from '../project'
import { complexityOf, MAX_COMPLEXITY } from './complexity'
import { QueryContext } from './context'
import { RecordNode } from './record-node'
import type { DeliveryRequest } from './request'
import { rootValue } from './root'
import { deliverySchema } from './schema'

interface Outcome {
  result: ExecutionResult
  complexity: number
  tags: string[]
}

interface ParsedQuery {
  document: DocumentNode
  errors: readonly GraphQLError[]
}

const parsedBySchema = new WeakMap<GraphQLSchema, LRUCache<string, ParsedQuery>>()

function parseAndValidate(schema: GraphQLSchema, query: string): ParsedQuery {
  const cache = getOrCreate(parsedBySchema, schema, () => new LRUCache({ max: 200 }))
  return getOrCreate<string, ParsedQuery>(cache, query, () => {
    const document = parse(query, { maxTokens: 50_000 })
    return { document, errors: validate(schema, document) }
  })
}

/** A model that the token may not read is not in its schema. */
function schemaFor({ caller, mode }: DeliveryRequest): GraphQLSchema {
  const readableTypes = caller.environment.itemTypes
    .all()
    .filter((type) => type.attributes.modular_block || caller.may('read', type.id))
  return deliverySchema(caller.environment, readableTypes, mode.excludeInvalid)
}

const resolveField: GraphQLFieldResolver<unknown, unknown> = (source, args, context, info) => {
  if (source instanceof RecordNode) return source.resolve(info.fieldName, args)
  return defaultFieldResolver(source, args, context, info)
}

function refusal(errors: readonly GraphQLError[], complexity = 0): Outcome {
  return { result: { errors }, complexity, tags: [] }
}

async function checkAndExecute(project: Project, request: DeliveryRequest): Promise<Outcome> {
  const { caller, mode, query, variables } = request
  const schema = schemaFor(request)
  const { document, errors } = parseAndValidate(schema, query)
  if (errors.length) return refusal(errors)

  const operation = getOperationAST(document)
  if (operation?.operation !== 'query') throw new GraphQLError('Send exactly one query.')
  const asksForEditingUrl = query.includes('_editingUrl') && !query.includes('__schema')
  if (asksForEditingUrl && !mode.editingUrl) {
    throw new GraphQLError('_editingUrl needs the X-Base-Editing-Url header.')
  }

  const values = getVariableValues(schema, operation.variableDefinitions ?? [], variables ?? {})
  if (values.errors) return refusal(values.errors)

  const complexity = complexityOf(schema, document, operation, values.coerced)
  if (complexity > MAX_COMPLEXITY) {
    const message = `Query has complexity of ${complexity}, which exceeds max complexity of ${MAX_COMPLEXITY}`
    return refusal([new GraphQLError(message)], complexity)
  }

  const context = new QueryContext(project, caller.environment, mode)
  const result = await execute({
    schema,
    document,
    variableValues: variables,
    rootValue: rootValue(context),
    fieldResolver: resolveField,
  })
  return { result, complexity, tags: context.cacheTags.tags(caller.environment) }
}

/** A fault in the query is not thrown: it comes back in the result's `errors`. */
export async function runQuery(project: Project, request: DeliveryRequest): Promise<Outcome> {
  try {
    return await checkAndExecute(project, request)
  } catch (error) {
    if (error instanceof GraphQLError) return refusal([error])
    throw error
  }
}
