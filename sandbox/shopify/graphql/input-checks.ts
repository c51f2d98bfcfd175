import {
  getNamedType,
  getNullableType,
  GraphQLError,
  isInputObjectType,
  isInputType,
  isListType,
  typeFromAST,
} from 'graphql'
import type {
  ASTVisitor,
  GraphQLInputType,
  GraphQLSchema,
  OperationDefinitionNode,
  ValidationContext,
} from 'graphql'
import { apiError } from './errors'

const MAX_INPUT_ITEMS = 250
const GLOBAL_ID = /^gid:\/\/shopify\/\w+\/\S+$/

function tooManyItems(size: number): GraphQLError {
  return apiError(
    'MAX_INPUT_SIZE_EXCEEDED',
    `The input array size of ${size} is greater than the maximum allowed of ${MAX_INPUT_ITEMS}.`,
  )
}

/** Shopify's rules for ids and list sizes, on values written in the query. */
export function literalRule(context: ValidationContext): ASTVisitor {
  return {
    ListValue(node) {
      const size = node.values.length
      if (size > MAX_INPUT_ITEMS) context.reportError(tooManyItems(size))
    },
    StringValue(node) {
      const isId = getNamedType(context.getInputType())?.name === 'ID'
      if (!isId || GLOBAL_ID.test(node.value)) return
      context.reportError(
        new GraphQLError(`Invalid global id '${node.value}'`, {
          nodes: node,
          extensions: { code: 'argumentLiteralsIncompatible', typeName: 'CoercionError' },
        }),
      )
    },
  }
}

function checkValue(value: unknown, declared: GraphQLInputType, variable: string): void {
  if (value == null) return
  const type = getNullableType(declared)
  if (isListType(type)) {
    const items = value as unknown[]
    if (items.length > MAX_INPUT_ITEMS) throw tooManyItems(items.length)
    for (const item of items) checkValue(item, type.ofType, variable)
  } else if (isInputObjectType(type)) {
    const input = value as Record<string, unknown>
    for (const field of Object.values(type.getFields())) {
      checkValue(input[field.name], field.type, variable)
    }
  } else if (type.name === 'ID' && !GLOBAL_ID.test(String(value))) {
    throw apiError(
      'INVALID_VARIABLE',
      `Variable $${variable} was provided invalid value (Invalid global id '${value}')`,
    )
  }
}

/** The same rules on variables, which are already coerced. */
export function checkVariables(
  schema: GraphQLSchema,
  operation: OperationDefinitionNode,
  variables: Record<string, unknown>,
): void {
  for (const { variable, type } of operation.variableDefinitions ?? []) {
    const declared = typeFromAST(schema, type)
    const name = variable.name.value
    if (isInputType(declared)) checkValue(variables[name], declared, name)
  }
}
