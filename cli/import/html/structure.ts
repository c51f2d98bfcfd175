import type { Element, ElementContent } from 'hast'
import {
  element,
  EMBED_TAG,
  embedsWithin,
  isBlock,
  isTag,
  lineOf,
  replaceRuns,
  text,
  textOf,
} from './nodes'

/* HTML nests anything in anything. These functions leave only what Structured Text can nest. */

const HEADINGS = ['h2', 'h3', 'h4']
const LISTS = ['ul', 'ol']

function isInline(node: ElementContent): boolean {
  return !isBlock(node)
}

function hasWords(node: ElementContent): boolean {
  return !!lineOf([node])
}

function toParagraph(run: ElementContent[]): Element[] {
  const first = run.findIndex(hasWords)
  if (first === -1) return []
  return [element('p', run.slice(first, run.findLastIndex(hasWords) + 1))]
}

/** Puts loose text into paragraphs and loose items into lists, and drops empty paragraphs. */
export function asBlocks(nodes: ElementContent[]): Element[] {
  const blocks = replaceRuns(nodes, isInline, toParagraph) as Element[]
  const filled = blocks.filter((block) => !isTag(block, 'p') || hasWords(block))
  return replaceRuns(
    filled,
    (block) => isTag(block, 'li'),
    (items) => [element('ul', items)],
  )
}

/** Applies a link or an emphasis to all the text among these nodes, also inside blocks. */
export function formatted(format: Element, nodes: ElementContent[]): ElementContent[] {
  const withBlocksFormatted = nodes.map((node) => {
    const holdsText = node.type === 'element' && isBlock(node) && node.tagName !== 'pre'
    return holdsText ? { ...node, children: formatted(format, node.children) } : node
  })
  return replaceRuns(withBlocksFormatted, isInline, (run) => [{ ...format, children: run }])
}

export function toHeading(tagName: string, nodes: ElementContent[]): Element[] {
  return asBlocks(nodes).map((block) => (isTag(block, 'p') ? { ...block, tagName } : block))
}

function headingAsParagraph(block: Element): Element {
  if (!isTag(block, ...HEADINGS)) return block
  return element('p', [element('strong', block.children)])
}

/** A quote holds only paragraphs, so a list or a picture interrupts it. */
export function toQuote(nodes: ElementContent[]): Element[] {
  const blocks = asBlocks(nodes).map(headingAsParagraph)
  return replaceRuns(
    blocks,
    (block) => isTag(block, 'p'),
    (paragraphs) => [element('blockquote', paragraphs)],
  )
}

function codeAsParagraph(code: Element): Element {
  const lines = textOf(code).trim().split('\n')
  const withBreaks = lines.flatMap((line) => [element('br'), text(line)]).slice(1)
  return element('p', [element('code', withBreaks)])
}

/** An item holds only paragraphs and lists. */
function itemContent(block: Element): ElementContent[] {
  if (isTag(block, 'hr', EMBED_TAG)) return []
  if (isTag(block, 'blockquote')) return block.children
  if (isTag(block, 'pre')) return [codeAsParagraph(block)]
  return [headingAsParagraph(block)]
}

/** The item, followed by the pictures, tables and videos that it cannot hold. */
export function toItem(nodes: ElementContent[]): ElementContent[] {
  const embeds = embedsWithin(nodes)
  // An empty paragraph keeps the words on both sides of an embed apart.
  const others = nodes.map((node) => (isTag(node, EMBED_TAG) ? element('p') : node))
  const content = asBlocks(others).flatMap(itemContent)
  return [content.length ? element('li', content) : element('p'), ...embeds]
}

/** The list, followed by its embeds: splitting it around them would restart its numbers. */
export function toList(tagName: string, nodes: ElementContent[]): ElementContent[] {
  const withStraysAsItems = replaceRuns(
    nodes,
    (node) => !isTag(node, 'li', ...LISTS),
    toItem,
  ) as Element[]

  const items: Element[] = []
  for (const node of withStraysAsItems) {
    if (isTag(node, 'li')) items.push(node)
    if (!isTag(node, ...LISTS)) continue
    // Many editors put a nested list beside its item, instead of inside it.
    const parent = items.at(-1)
    if (parent) parent.children.push(node)
    else items.push(element('li', [node]))
  }
  const list = items.length ? element(tagName, items) : element('p')
  return [list, ...embedsWithin(withStraysAsItems)]
}
