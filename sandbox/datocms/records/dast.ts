import type { Dast, DastNode } from '../types'

export function isBlockNode(node: DastNode): boolean {
  return node.type === 'block' || node.type === 'inlineBlock'
}

export function isLinkNode(node: DastNode): boolean {
  return node.type === 'itemLink' || node.type === 'inlineItem'
}

/** A node and all below it, in reading order. */
export function flattenNode(node: DastNode): DastNode[] {
  const children = node.children ?? []
  return [node, ...children.flatMap(flattenNode)]
}

/** Every node of a Structured Text value, which may be null. */
export function nodesOf(value: unknown): DastNode[] {
  return value ? flattenNode((value as Dast).document) : []
}

/**
 * A copy in which each node is replaced by what `change` makes of it, children first. `change` gets
 * the original object for a node without children.
 */
export function mapDast(dast: Dast, change: (node: DastNode) => DastNode | DastNode[]): Dast {
  function mapNode(node: DastNode): DastNode | DastNode[] {
    if (!node.children) return change(node)
    return change({ ...node, children: node.children.flatMap(mapNode) })
  }
  return { ...dast, document: mapNode(dast.document) as DastNode }
}

function ownText(node: DastNode): string {
  if (node.type === 'paragraph' || node.type === 'heading') return ' '
  return String(node.value ?? node.code ?? '')
}

export function plainTextOf(value: unknown): string {
  return nodesOf(value).map(ownText).join('').trim()
}
