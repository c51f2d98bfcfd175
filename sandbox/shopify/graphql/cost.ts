import { Kind, valueFromASTUntyped } from 'graphql'
import type { FieldNode, SelectionNode, SelectionSetNode } from 'graphql'
import { sum } from '../store/money'
import type { Operation } from './api'

const CONNECTION_COST = 2
const FREE_WRAPPERS = new Set(['edges', 'pageInfo'])

/**
 * An estimate in the manner of Shopify's: a scalar is free, an object costs 1, and a connection
 * grows with the logarithm of its page size.
 */
export function costOf({ document, definition, variables }: Operation): number {
  const fragments = new Map<string, SelectionSetNode>()
  for (const node of document.definitions) {
    if (node.kind === Kind.FRAGMENT_DEFINITION) fragments.set(node.name.value, node.selectionSet)
  }
  // Without this memo, fragments that spread each other twice would take exponential time.
  const knownCosts = new Map<SelectionSetNode, number>()

  function pageSizeOf(field: FieldNode): number | undefined {
    const argument = field.arguments?.find(({ name }) => ['first', 'last'].includes(name.value))
    if (!argument) return undefined
    return Number(valueFromASTUntyped(argument.value, variables)) || 0
  }

  function fieldCost(field: FieldNode): number {
    if (!field.selectionSet || field.name.value.startsWith('__')) return 0
    const innerCost = setCost(field.selectionSet)
    const pageSize = pageSizeOf(field)
    if (pageSize === undefined) {
      return FREE_WRAPPERS.has(field.name.value) ? innerCost : innerCost + 1
    }
    const multiplier = Math.floor(2 * Math.log(Math.max(2, pageSize)))
    return CONNECTION_COST + innerCost * multiplier
  }

  function selectionCost(node: SelectionNode): number {
    if (node.kind === Kind.FIELD) return fieldCost(node)
    if (node.kind === Kind.INLINE_FRAGMENT) return setCost(node.selectionSet)
    const fragment = fragments.get(node.name.value)
    return fragment ? setCost(fragment) : 0
  }

  function setCost(set: SelectionSetNode): number {
    const cost = knownCosts.get(set) ?? sum(set.selections.map(selectionCost))
    knownCosts.set(set, cost)
    return cost
  }

  return setCost(definition.selectionSet)
}
