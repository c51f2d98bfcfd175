import { hastToStructuredText } from 'datocms-html-to-structured-text'
import type { Handler } from 'datocms-html-to-structured-text'
import type { Document } from 'datocms-structured-text-utils'
import type { ElementContent, Root } from 'hast'
import { fromParse5 } from 'hast-util-from-parse5'
import { defaultTreeAdapter, html as htmlStandard, parseFragment } from 'parse5'
import type { DefaultTreeAdapterMap } from 'parse5'
import type { Embed } from './embeds'
import { attribute, element, EMBED_TAG } from './nodes'
import { asBlocks } from './structure'
import { Tidier } from './tidy'
import type { TidyOptions } from './tidy'

const DEEPEST_NESTING = 200

type ParsedNode = DefaultTreeAdapterMap['node']
type ParsedParent = DefaultTreeAdapterMap['parentNode']
type ParsedElement = DefaultTreeAdapterMap['element']

export interface Conversion {
  /** The `item` of each block node is an index into `embeds`. Null for HTML without content. */
  document: Document | null
  embeds: Embed[]
  /** What could not be carried, in sentences. */
  losses: string[]
}

const embedHandler: Handler = (createNode, node) => {
  if (node.type !== 'element') return undefined
  return createNode('block', { item: attribute(node, 'index') })
}

/** The text beneath a node. It uses a stack of its own, since this is where recursion must end. */
function textBeneath(parent: ParsedElement): string {
  const pieces: string[] = []
  const waiting: ParsedNode[] = [parent]
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (defaultTreeAdapter.isTextNode(node)) pieces.push(node.value)
    const isShown = node.nodeName !== 'script' && node.nodeName !== 'style'
    if (isShown && 'childNodes' in node) waiting.push(...node.childNodes.toReversed())
  }
  return pieces.join(' ')
}

/** Thousands of unclosed tags would overflow the stack. Gives whether anything was flattened. */
function flattenDeepNesting(parent: ParsedParent, depth = 0): boolean {
  let wasFlattened = false
  for (const child of parent.childNodes) {
    if (!defaultTreeAdapter.isElementNode(child)) continue
    if (depth < DEEPEST_NESTING) {
      if (flattenDeepNesting(child, depth + 1)) wasFlattened = true
      continue
    }
    const words = textBeneath(child)
    child.childNodes = []
    defaultTreeAdapter.insertText(child, words)
    wasFlattened = true
  }
  return wasFlattened
}

function parseHtml(html: string, losses: Set<string>): ElementContent[] {
  // Inside a <div>, stray rows and cells are read as a theme's page reads them.
  const context = defaultTreeAdapter.createElement('div', htmlStandard.NS.HTML, [])
  const fragment = parseFragment(context, html, { scriptingEnabled: false })
  const wasFlattened = flattenDeepNesting(fragment)
  if (wasFlattened)
    losses.add(`Of what is nested over ${DEEPEST_NESTING} tags deep, only the words were kept.`)
  const { children } = fromParse5(fragment) as Root
  return children.filter((node) => node.type !== 'doctype')
}

/** Turns a merchant's HTML into Structured Text. It fetches nothing. */
export async function convertHtml(html: string, options: TidyOptions): Promise<Conversion> {
  const tidier = new Tidier(options)
  const tidied = tidier.childrenOf(element('div', parseHtml(html, tidier.losses)))
  const document = await hastToStructuredText(
    { type: 'root', children: asBlocks(tidied) },
    { handlers: { [EMBED_TAG]: embedHandler } },
  )
  return {
    document: document as Document | null,
    embeds: tidier.embeds,
    losses: [...tidier.losses],
  }
}
