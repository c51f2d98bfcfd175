import { Kind, valueFromASTUntyped } from 'graphql'
import type { FieldNode, SelectionSetNode } from 'graphql'
import type { Operation } from './api'

const CONNECTION_COST = 2
const FREE_WRAPPERS = new Set(['edges', 'pageInfo'])

/** An estimate in the manner of Shopify's: an object costs 1, and a connection grows with the logarithm of its page. */
export function costOf({ document, definition, variables }: Operation): number {
  const fragments = new Map(
    document.definitions
      .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
      .map((node) => [node.name.value, node.selectionSet]),
  )
  const known = new Map<SelectionSetNode, number>()

  function fieldCost(field: FieldNode): number {
    if (!field.selectionSet || field.name.value.startsWith('__')) return 0
    const inner = selectionCost(field.selectionSet)
    const size = field.arguments?.find(
      ({ name }) => name.value === 'first' || name.value === 'last',
    )
    if (size)
      return (
        CONNECTION_COST +
        inner *
          Math.floor(
            2 * Math.log(Math.max(2, Number(valueFromASTUntyped(size.value, variables)) || 0)),
          )
      )
    return inner + (FREE_WRAPPERS.has(field.name.value) ? 0 : 1)
  }

  function selectionCost(set: SelectionSetNode): number {
    const cost =
      known.get(set) ??
      set.selections.reduce((sum, node) => {
        if (node.kind === Kind.FIELD) return sum + fieldCost(node)
        return (
          sum +
          selectionCost(
            node.kind === Kind.INLINE_FRAGMENT
              ? node.selectionSet
              : fragments.get(node.name.value)!,
          )
        )
      }, 0)
    known.set(set, cost)
    return cost
  }

  return selectionCost(definition.selectionSet)
}
