import type { Document, Node, Root } from 'datocms-structured-text-utils'
import type GithubSlugger from 'github-slugger'
import type { Block, Heading, LinkedRecord, RichText } from '#vetrina/shared/content'
import { withoutMarkers } from '#vetrina/shared/markers'
import { log } from '../../log'
import { safeAddress } from './addresses'
import { highlight } from './code'

export interface TextParts {
  blocks: Block[]
  inlineBlocks: Block[]
  links: LinkedRecord[]
  /** The ids of all that the response held. One that is here and nowhere above was left out on purpose. */
  received: Set<string>
}

const wordsIn = (node: Node): string =>
  node.type === 'span'
    ? withoutMarkers(node.value)
    : 'children' in node
      ? node.children.map(wordsIn).join('')
      : ''
const isEmpty = (node: Node): boolean =>
  node.type === 'span' ? !wordsIn(node).trim() : 'children' in node && node.children.every(isEmpty)

/** vue-datocms throws on a node that it cannot resolve, and lets any link through. Null when nothing is left to show. */
export async function prepareText(
  value: unknown,
  { received, ...parts }: TextParts,
  anchors: GithubSlugger,
): Promise<RichText | null> {
  const headings: Heading[] = []
  const highlighting: Promise<unknown>[] = []

  function isAmong(
    records: { id: string }[],
    { type, item }: { type: string; item: unknown },
  ): boolean {
    if (!received.has(item as string))
      log.warn({ node: type, item }, 'Structured Text names a record that the response lacks')
    return records.some(({ id }) => id === item)
  }

  function prepare(given: Node): Node[] {
    const children = 'children' in given ? given.children.flatMap(prepare) : []
    const node = { ...given, ...('children' in given && { children }) } as Node
    switch (node.type) {
      case 'block':
        return isAmong(parts.blocks, node) ? [node] : []
      case 'inlineBlock':
        return isAmong(parts.inlineBlocks, node) ? [node] : []
      case 'inlineItem':
        return isAmong(parts.links, node) ? [node] : []
      case 'itemLink':
        return isAmong(parts.links, node) ? [node] : children
      case 'link':
        return safeAddress(node.url) ? [{ ...node, url: safeAddress(node.url)! }] : children
      case 'span':
        return [node]
      case 'code':
        highlighting.push(
          highlight(node.code, node.language).then((lines) => Object.assign(node, { lines })),
        )
        return [node]
      case 'heading': {
        if (isEmpty(node)) return []
        const text = wordsIn(node).trim()
        const id = anchors.slug(/[\p{L}\p{N}]/u.test(text) ? text.normalize('NFC') : 'section')
        headings.push({ id, text, level: node.level })
        return [Object.assign(node, { id })]
      }
      default:
        return isEmpty(node) ? [] : [node]
    }
  }

  const root = (value as Partial<Document> | null)?.document
  const [document] = root ? (prepare(root) as Root[]) : []
  await Promise.all(highlighting)
  return document ? { value: { schema: 'dast', document }, headings, ...parts } : null
}
