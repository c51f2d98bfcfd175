import {
  getArgumentValues,
  getNamedType,
  getNullableType,
  isAbstractType,
  isEnumType,
  isListType,
  isObjectType,
  Kind,
} from 'graphql'
import type {
  DocumentNode,
  FieldNode,
  FragmentDefinitionNode,
  GraphQLField,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLSchema,
  NamedTypeNode,
  OperationDefinitionNode,
  SelectionNode,
  SelectionSetNode,
} from 'graphql'
import { getOrCreate } from '../../core/maps'
import { toList } from '../records/field-values'
import type { Conditions, Filter } from '../records/filters'

export const MAX_COMPLEXITY = 10_000_000

/** From DatoCMS's documentation. The cost of a field's own selection is added to each. */
const COST = {
  collection: 100,
  collectionMeta: 1000,
  singleRecord: 50,
  singleton: 25,
  site: 10,
  condition: 250,
  sortKey: 250,
  deepFilteredBlock: 1_000_000,
  parent: 25,
  link: 10,
  structuredText: 10,
  /** An asset, a responsive image, JSON, rendered Markdown or SEO tags. */
  computed: 5,
  plain: 1,
}

/** A list inside a record costs as if it had this many entries. */
const ASSUMED_LIST_LENGTH = 5

type SchemaField = GraphQLField<unknown, unknown>

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}

function conditionsCost(conditions: Conditions): number {
  const { any, containsAny } = (conditions.blocks ?? conditions) as Record<string, object>
  const blockNames = Object.keys({ ...any, ...containsAny })
  const operators = Object.keys(conditions)
  return operators.length * COST.condition + blockNames.length * COST.deepFilteredBlock
}

function filterCost(filter: Filter | null | undefined): number {
  const costs = Object.entries(filter ?? {}).map(([name, conditions]) => {
    if (name === 'AND' || name === 'OR') return sum(toList<Filter>(conditions).map(filterCost))
    return conditionsCost((conditions ?? {}) as Conditions)
  })
  return sum(costs)
}

function isList(field: SchemaField): boolean {
  return isListType(getNullableType(field.type))
}

function hasArgument(node: FieldNode, name: string): boolean {
  return node.arguments?.some((argument) => argument.name.value === name) ?? false
}

/** For a field of the query type that is not a list. */
function rootBaseCost(field: SchemaField): number {
  if (field.name === '_site') return COST.site
  if (field.name.startsWith('_all')) return COST.collectionMeta
  const isSingleton = !field.args.some((argument) => argument.name === 'filter')
  return isSingleton ? COST.singleton : COST.singleRecord
}

/** For a field below the root that is not multiplied as a list. */
function nestedBaseCost(field: SchemaField, node: FieldNode): number {
  const type = getNamedType(field.type)
  if (type.name === 'JsonField') return field.name === 'value' ? COST.structuredText : COST.computed
  if (type.name === 'ResponsiveImage' || type.name.endsWith('FileField')) return COST.computed
  if (hasArgument(node, 'markdown')) return COST.computed
  if (field.name === 'parent') return COST.parent
  if (isAbstractType(type) || type.name.endsWith('Record')) return COST.link
  return COST.plain
}

class CostCalculator {
  private readonly fragments = new Map<string, FragmentDefinitionNode>()
  /** Without it, fragments that are spread at many levels would take exponential time. */
  private readonly knownCosts = new Map<SelectionSetNode, Map<GraphQLObjectType, number>>()

  constructor(
    private readonly schema: GraphQLSchema,
    document: DocumentNode,
    private readonly variables: Record<string, unknown>,
  ) {
    for (const definition of document.definitions) {
      if (definition.kind === Kind.FRAGMENT_DEFINITION) {
        this.fragments.set(definition.name.value, definition)
      }
    }
  }

  /** A union or an interface costs as much as its dearest member. */
  selectionCost(type: GraphQLNamedType, selection: SelectionSetNode): number {
    if (isObjectType(type)) return this.objectCost(type, selection)
    const members = isAbstractType(type) ? this.schema.getPossibleTypes(type) : []
    return Math.max(0, ...members.map((member) => this.objectCost(member, selection)))
  }

  private objectCost(type: GraphQLObjectType, selection: SelectionSetNode): number {
    const costsByType = getOrCreate(this.knownCosts, selection, () => new Map())
    return getOrCreate(costsByType, type, () =>
      sum(selection.selections.map((node) => this.nodeCost(type, node))),
    )
  }

  private nodeCost(type: GraphQLObjectType, node: SelectionNode): number {
    if (node.kind === Kind.FIELD) return this.fieldCost(type, node)
    const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : this.fragments.get(node.name.value)
    if (!fragment || !this.appliesTo(type, fragment.typeCondition)) return 0
    return this.objectCost(type, fragment.selectionSet)
  }

  private appliesTo(type: GraphQLObjectType, condition: NamedTypeNode | undefined): boolean {
    if (!condition) return true
    const conditionType = this.schema.getType(condition.name.value)
    if (isAbstractType(conditionType)) return this.schema.isSubType(conditionType, type)
    return conditionType === type
  }

  private fieldCost(parent: GraphQLObjectType, node: FieldNode): number {
    const field = parent.getFields()[node.name.value]
    // `__typename` and introspection are free.
    if (!field) return 0

    const type = getNamedType(field.type)
    const inner = node.selectionSet ? this.selectionCost(type, node.selectionSet) : 0
    if (parent === this.schema.getQueryType()) return this.rootFieldCost(field, node, inner)
    if (field.name === '_seoMetaTags') return COST.computed + inner
    if (type.name.endsWith('MultiLocaleField')) return this.localeCount() * inner
    if (isList(field) && inner > 0) return ASSUMED_LIST_LENGTH * inner
    return nestedBaseCost(field, node) + inner
  }

  private rootFieldCost(field: SchemaField, node: FieldNode, inner: number): number {
    const { filter, first, orderBy } = getArgumentValues(field, node, this.variables)
    // The default order is free.
    const sortKeys = hasArgument(node, 'orderBy') ? toList(orderBy) : []
    const argumentsCost = filterCost(filter as Filter) + sortKeys.length * COST.sortKey
    if (isList(field)) return COST.collection + argumentsCost + Number(first) * inner
    return rootBaseCost(field) + argumentsCost + inner
  }

  private localeCount(): number {
    const locales = this.schema.getType('SiteLocale')
    return isEnumType(locales) ? locales.getValues().length : 1
  }
}

/** The cost of an operation by DatoCMS's published rules. */
export function complexityOf(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Record<string, unknown>,
): number {
  const calculator = new CostCalculator(schema, document, variables)
  return calculator.selectionCost(schema.getQueryType()!, operation.selectionSet)
}
