import { readFileSync } from 'node:fs'
import {
  buildSchema,
  execute,
  getDirectiveValues,
  getOperationAST,
  getVariableValues,
  GraphQLError,
  parse,
  specifiedRules,
  validate,
} from 'graphql'
import type {
  DocumentNode,
  ExecutionResult,
  GraphQLResolveInfo,
  GraphQLSchema,
  OperationDefinitionNode,
} from 'graphql'
import { LRUCache } from 'lru-cache'
import { apiError, notImplemented } from './errors'
import { checkVariables, literalRule } from './input-checks'
import { assertAccess } from './scopes'
import type { ApiName } from './scopes'
import { versionRule } from './versions'

const MAX_QUERY_TOKENS = 15_000
const CACHED_QUERY_CHARACTERS = 2_000_000

/** A GraphQL object: each property is a field's value, or a function of the field's arguments. */
export type ApiObject = Record<string, unknown>

export interface ApiRequest {
  version: string
  query: string
  variables?: Record<string, unknown> | null
  operationName?: string | null
  /** The caller's permissions. Undefined grants them all. */
  grantedScopes?: string[]
}

export interface Operation {
  document: DocumentNode
  definition: OperationDefinitionNode
  variables: Record<string, unknown>
  /** The arguments of `@inContext`. */
  context: Record<string, unknown>
}

/** Returns the fields of the query or mutation, or throws a GraphQLError to refuse the request. */
type RootFor = (operation: Operation) => ApiObject

interface ValidatedDocument {
  document: DocumentNode
  errors: readonly GraphQLError[]
}

/** A field that the sandbox leaves out is an error, so that it never passes for an empty one. */
function resolveField(
  source: ApiObject,
  args: unknown,
  { parentType, fieldName }: GraphQLResolveInfo,
): unknown {
  const value = source[fieldName]
  if (value === undefined) throw notImplemented(`${parentType.name}.${fieldName}`)
  return typeof value === 'function' ? value(args) : value
}

function chooseOperation(document: DocumentNode, name?: string | null): OperationDefinitionNode {
  const definition = getOperationAST(document, name)
  if (definition) return definition
  throw new GraphQLError(name ? `No operation named "${name}"` : 'An operation name is required')
}

/** Runs requests against one of Shopify's published schemas. */
export class GraphqlApi {
  private loadedSchema?: GraphQLSchema
  private readonly documents = new LRUCache<string, ValidatedDocument>({
    maxSize: CACHED_QUERY_CHARACTERS,
    sizeCalculation: (_document, key) => key.length,
  })

  constructor(private readonly name: ApiName) {}

  async run(request: ApiRequest, rootFor: RootFor): Promise<ExecutionResult> {
    try {
      return await this.execute(request, rootFor)
    } catch (error) {
      if (error instanceof GraphQLError) return { errors: [error] }
      throw error
    }
  }

  /** Loaded on first use, which keeps the sandbox's start short. */
  private get schema(): GraphQLSchema {
    if (!this.loadedSchema) {
      const file = new URL(`../../../schemas/shopify/${this.name}.graphql`, import.meta.url)
      this.loadedSchema = buildSchema(readFileSync(file, 'utf8'), { assumeValid: true })
    }
    return this.loadedSchema
  }

  private async execute(request: ApiRequest, rootFor: RootFor): Promise<ExecutionResult> {
    const { schema } = this
    const { document, errors } = this.validate(request)
    if (errors.length > 0) return { errors }
    const definition = chooseOperation(document, request.operationName)

    const declared = definition.variableDefinitions ?? []
    const coercion = getVariableValues(schema, declared, request.variables ?? {})
    if (coercion.errors) {
      return { errors: coercion.errors.map(({ message }) => apiError('INVALID_VARIABLE', message)) }
    }
    const variables = coercion.coerced
    checkVariables(schema, definition, variables)

    const inContext = schema.getDirective('inContext')
    const context = inContext ? getDirectiveValues(inContext, definition, variables) : undefined
    const rootValue = rootFor({ document, definition, variables, context: context ?? {} })
    return execute({
      schema,
      document,
      rootValue,
      variableValues: request.variables,
      operationName: request.operationName,
      fieldResolver: (source, args, _context, info) => {
        if (request.grantedScopes) assertAccess(this.name, request.grantedScopes, info)
        return resolveField(source, args, info)
      },
    })
  }

  private validate({ query, version }: ApiRequest): ValidatedDocument {
    const key = `${version} ${query}`
    const cached = this.documents.get(key)
    if (cached) return cached

    const document = parse(query, { maxTokens: MAX_QUERY_TOKENS })
    const rules = [...specifiedRules, literalRule, versionRule(version)]
    const validated = { document, errors: validate(this.schema, document, rules) }
    this.documents.set(key, validated)
    return validated
  }
}
