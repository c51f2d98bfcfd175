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
  GraphQLFieldResolver,
  GraphQLSchema,
  OperationDefinitionNode,
} from 'graphql'
import { LRUCache } from 'lru-cache'
import { apiError, notImplemented } from './errors'
import { checkVariables, literalRule } from './input-checks'

/** A GraphQL object: each property is a field's value, or a function of the field's arguments. */
export type ApiObject = Record<string, unknown>

export interface ApiRequest {
  query: string
  variables?: Record<string, unknown> | null
  operationName?: string | null
}

export interface Operation {
  document: DocumentNode
  definition: OperationDefinitionNode
  variables: Record<string, unknown>
  /** The arguments of `@inContext`. */
  context: Record<string, unknown>
}

const resolveField: GraphQLFieldResolver<ApiObject, unknown> = (
  source,
  args,
  _context,
  { parentType, fieldName },
) => {
  const value = source[fieldName]
  if (value === undefined) throw notImplemented(`${parentType.name}.${fieldName}`)
  return typeof value === 'function' ? value(args) : value
}

/** Runs requests against one of Shopify's published schemas. */
export class GraphqlApi {
  private built?: GraphQLSchema
  private readonly documents = new LRUCache<
    string,
    { document: DocumentNode; errors: readonly GraphQLError[] }
  >({ maxSize: 2_000_000, sizeCalculation: (_, query) => query.length })

  constructor(private readonly name: 'storefront' | 'customer-account') {}

  private get schema(): GraphQLSchema {
    return (this.built ??= buildSchema(
      readFileSync(
        new URL(`../../../schemas/shopify/${this.name}.graphql`, import.meta.url),
        'utf8',
      ),
      { assumeValid: true },
    ))
  }

  /** `rootFor` gives the fields of the query or mutation, or throws a GraphQLError to refuse the whole request. */
  async run(
    request: ApiRequest,
    rootFor: (operation: Operation) => ApiObject,
  ): Promise<ExecutionResult> {
    const { schema } = this
    try {
      const { document, errors } = this.prepare(request.query)
      if (errors.length) return { errors }
      const definition = getOperationAST(document, request.operationName)
      if (!definition)
        throw new GraphQLError(
          request.operationName
            ? `No operation named "${request.operationName}"`
            : 'An operation name is required',
        )

      const { coerced: variables, errors: invalid } = getVariableValues(
        schema,
        definition.variableDefinitions ?? [],
        request.variables ?? {},
      )
      if (invalid)
        return { errors: invalid.map((error) => apiError('INVALID_VARIABLE', error.message)) }
      checkVariables(schema, definition, variables)

      const inContext = schema.getDirective('inContext')
      const context = (inContext && getDirectiveValues(inContext, definition, variables)) ?? {}
      const rootValue = rootFor({ document, definition, variables, context })
      return await execute({
        schema,
        document,
        rootValue,
        variableValues: request.variables,
        operationName: request.operationName,
        fieldResolver: resolveField,
      })
    } catch (error) {
      if (error instanceof GraphQLError) return { errors: [error] }
      throw error
    }
  }

  private prepare(query: string): { document: DocumentNode; errors: readonly GraphQLError[] } {
    const known = this.documents.get(query)
    if (known) return known
    const document = parse(query, { maxTokens: 15_000 })
    const prepared = {
      document,
      errors: validate(this.schema, document, [...specifiedRules, literalRule]),
    }
    this.documents.set(query, prepared)
    return prepared
  }
}
