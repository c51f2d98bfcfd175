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
      if (node.values.length > MAX_INPUT_ITEMS)
        context.reportError(tooManyItems(node.values.length))
    },
    StringValue(node) {
      if (getNamedType(context.getInputType())?.name !== 'ID' || GLOBAL_ID.test(node.value)) return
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
    for (const [name, field] of Object.entries(value))
      checkValue(field, type.getFields()[name]!.type, variable)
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
    if (isInputType(declared))
      checkValue(variables[variable.name.value], declared, variable.name.value)
  }
}
