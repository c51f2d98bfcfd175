import {
  getArgumentValues,
  getNamedType,
  getNullableType,
  isAbstractType,
  isListType,
  isObjectType,
  Kind,
} from 'graphql'
import type {
  DocumentNode,
  FieldNode,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLSchema,
  OperationDefinitionNode,
  SelectionSetNode,
} from 'graphql'

export const MAX_COMPLEXITY = 10_000_000
const DEEP_FILTER_COST = 1_000_000

function filterCost(filter: unknown): number {
  return Object.entries(filter ?? {}).reduce((sum, [name, conditions]) => {
    if (name === 'AND' || name === 'OR')
      return (
        sum + (conditions as unknown[]).reduce((total: number, part) => total + filterCost(part), 0)
      )
    const deep = conditions?.blocks ?? conditions
    return sum + 250 + DEEP_FILTER_COST * Object.keys({ ...deep?.any, ...deep?.containsAny }).length
  }, 0)
}

/** The cost of an operation by DatoCMS's published rules. */
export function complexityOf(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Record<string, unknown>,
): number {
  const fragments = new Map(
    document.definitions
      .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
      .map((node) => [node.name.value, node]),
  )
  const known = new Map<SelectionSetNode, Map<GraphQLObjectType, number>>()

  function fieldCost(parent: GraphQLObjectType, node: FieldNode): number {
    const field = parent.getFields()[node.name.value]
    if (!field) return 0
    const type = getNamedType(field.type)
    const inner = node.selectionSet ? selectionCost(type, node.selectionSet) : 0
    const isList = isListType(getNullableType(field.type))
    if (parent === schema.getQueryType()) {
      const { filter, first, orderBy } = getArgumentValues(field, node, variables)
      const terms =
        filterCost(filter) +
        (node.arguments?.some(({ name }) => name.value === 'orderBy')
          ? 250 * [orderBy].flat().length
          : 0)
      if (isList) return 100 + terms + Number(first) * inner
      return (
        terms +
        inner +
        (field.name === '_site' ? 10 : field.name.startsWith('_all') ? 1000 : orderBy ? 50 : 25)
      )
    }
    if (
      field.name === '_seoMetaTags' ||
      type.name === 'ResponsiveImage' ||
      (type.name.endsWith('FileField') && !isList)
    )
      return 5 + inner
    if (type.name.endsWith('MultiLocaleField'))
      return (
        inner *
        (schema.getType('SiteLocale') as { getValues?: () => unknown[] }).getValues!().length
      )
    if (isList && inner) return 5 * inner
    if (type.name === 'JsonField') return field.name === 'value' ? 10 : 5
    if (field.name === 'parent') return 25 + inner
    return inner + (isAbstractType(type) || type.name.endsWith('Record') ? 10 : 1)
  }

  function costOn(type: GraphQLObjectType, set: SelectionSetNode): number {
    const byType = known.get(set) ?? known.set(set, new Map()).get(set)!
    if (!byType.has(type)) {
      byType.set(
        type,
        set.selections.reduce((sum, node) => {
          if (node.kind === Kind.FIELD) return sum + fieldCost(type, node)
          const { typeCondition, selectionSet } =
            node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value)!
          const condition = typeCondition ? schema.getType(typeCondition.name.value) : type
          return (
            sum +
            (condition === type || (isAbstractType(condition) && schema.isSubType(condition, type))
              ? costOn(type, selectionSet)
              : 0)
          )
        }, 0),
      )
    }
    return byType.get(type)!
  }

  function selectionCost(type: GraphQLNamedType, set: SelectionSetNode): number {
    const possible = isAbstractType(type)
      ? schema.getPossibleTypes(type)
      : isObjectType(type)
        ? [type]
        : []
    return Math.max(0, ...possible.map((member) => costOn(member, set)))
  }

  return selectionCost(schema.getQueryType()!, operation.selectionSet)
}
