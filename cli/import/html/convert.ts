import { hastToStructuredText } from 'datocms-html-to-structured-text'
import type { Handler } from 'datocms-html-to-structured-text'
import type { Document } from 'datocms-structured-text-utils'
import type { ElementContent, Root } from 'hast'
import { fromParse5 } from 'hast-util-from-parse5'
import { defaultTreeAdapter, html as htmlStandard, parseFragment } from 'parse5'
import type { Embed } from './embeds'
import { attribute, element, EMBED_TAG } from './nodes'
import { asBlocks } from './structure'
import { Tidier } from './tidy'
import type { TidyOptions } from './tidy'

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

function parseHtml(html: string): ElementContent[] {
  // Inside a <div>, stray rows and cells are read as a theme's page reads them.
  const context = defaultTreeAdapter.createElement('div', htmlStandard.NS.HTML, [])
  const fragment = parseFragment(context, html, { scriptingEnabled: false })
  const { children } = fromParse5(fragment) as Root
  return children.filter((node) => node.type !== 'doctype')
}

/** Turns a merchant's HTML into Structured Text. It fetches nothing. */
export async function convertHtml(html: string, options: TidyOptions): Promise<Conversion> {
  const tidier = new Tidier(options)
  const tidied = tidier.childrenOf(element('div', parseHtml(html)))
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
