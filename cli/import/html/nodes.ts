import type { Element, ElementContent, Properties, Text } from 'hast'

/** Stands in the tidied tree for a picture, a table or a video. */
export const EMBED_TAG = 'vetrina-embed'

/** The block elements that a tidied tree has. All its other elements are inline. */
const BLOCK_TAGS = ['p', 'h2', 'h3', 'h4', 'ul', 'ol', 'li', 'blockquote', 'pre', 'hr', EMBED_TAG]

export function element(
  tagName: string,
  children: ElementContent[] = [],
  properties: Properties = {},
): Element {
  return { type: 'element', tagName, properties, children }
}

export function text(value: string): Text {
  return { type: 'text', value }
}

export function isTag(node: ElementContent | undefined, ...tagNames: string[]): boolean {
  return node?.type === 'element' && tagNames.includes(node.tagName)
}

export function isBlock(node: ElementContent): boolean {
  return isTag(node, ...BLOCK_TAGS)
}

export function childElements(parent: Element, ...tagNames: string[]): Element[] {
  return parent.children.filter((child): child is Element => isTag(child, ...tagNames))
}

/** The elements among these nodes and beneath them, in the document's order. */
export function allElements(nodes: ElementContent[]): Element[] {
  return nodes.flatMap((node) =>
    node.type === 'element' ? [node, ...allElements(node.children)] : [],
  )
}

export function embedsWithin(nodes: ElementContent[]): Element[] {
  return allElements(nodes).filter((node) => isTag(node, EMBED_TAG))
}

export function attribute({ properties }: Element, name: string): string {
  return String(properties[name] ?? '').trim()
}

/** The text of a tidied node, in which a line break or a block's edge is a new line. */
export function textOf(node: ElementContent): string {
  if (node.type === 'comment') return ''
  if (node.type === 'text') return node.value
  if (node.tagName === 'br') return '\n'
  const inner = node.children.map(textOf).join('')
  return isBlock(node) ? `\n${inner}\n` : inner
}

export function lineOf(nodes: ElementContent[]): string {
  return nodes.map(textOf).join('').replace(/\s+/g, ' ').trim()
}

/** Replaces each run of neighbours that pass the test. The other nodes stay. */
export function replaceRuns<Node>(
  nodes: Node[],
  isInRun: (node: Node) => boolean,
  replace: (run: Node[]) => Node[],
): Node[] {
  const result: Node[] = []
  let run: Node[] = []
  for (const node of nodes) {
    if (isInRun(node)) {
      run.push(node)
      continue
    }
    if (run.length) result.push(...replace(run))
    run = []
    result.push(node)
  }
  return run.length ? [...result, ...replace(run)] : result
}
