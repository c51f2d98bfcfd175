import type { Element, ElementContent } from 'hast'
import { allElements, attribute, element, isTag, lineOf, replaceRuns } from './nodes'

/* Word pastes a list as paragraphs. A style gives each its level, and a span holds its bullet. */

const LEVEL = /mso-list:\s*l\d+\s+level(\d)/i
const MARKER = /mso-list:\s*ignore/i
const NUMBER = /^\(?(?:\d+|[a-z]+)[.)]/i

export function isListMarker(node: Element): boolean {
  return MARKER.test(attribute(node, 'style'))
}

/** Zero for anything but a list's paragraph. */
function levelOf(node: ElementContent): number {
  if (node.type !== 'element' || node.tagName !== 'p') return 0
  return Number(LEVEL.exec(attribute(node, 'style'))?.[1] ?? 0)
}

function listTagOf(paragraph: Element): string {
  const marker = allElements(paragraph.children).filter(isListMarker)
  return NUMBER.test(lineOf(marker)) ? 'ol' : 'ul'
}

function addItem(siblings: ElementContent[], paragraph: Element, level: number): void {
  const lastList = siblings.at(-1) as Element | undefined
  const lastItem = isTag(lastList, 'ul', 'ol') ? (lastList?.children.at(-1) as Element) : undefined
  if (lastItem && level > 1) return addItem(lastItem.children, paragraph, level - 1)

  const item = element('li', [element('p', paragraph.children)])
  const tagName = listTagOf(paragraph)
  if (lastList?.tagName === tagName) lastList.children.push(item)
  else siblings.push(element(tagName, [item]))
}

function toLists(run: ElementContent[]): ElementContent[] {
  const lists: ElementContent[] = []
  const paragraphs = run.filter((node): node is Element => levelOf(node) > 0)
  for (const paragraph of paragraphs) addItem(lists, paragraph, levelOf(paragraph))
  return lists.length ? lists : run
}

function isBlank(node: ElementContent): boolean {
  return node.type !== 'element' && !lineOf([node])
}

export function withWordLists(nodes: ElementContent[]): ElementContent[] {
  return replaceRuns(nodes, (node) => levelOf(node) > 0 || isBlank(node), toLists)
}
