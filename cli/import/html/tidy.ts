import type { Element, ElementContent } from 'hast'
import { externalVideo } from './embeds'
import type { Embed } from './embeds'
import {
  allElements,
  attribute,
  childElements,
  element,
  EMBED_TAG,
  embedsWithin,
  isTag,
  lineOf,
  text,
  textOf,
} from './nodes'
import { pictureAddress } from './pictures'
import { asBlocks, formatted, toHeading, toItem, toList, toQuote } from './structure'
import { raisedOrLowered } from './superscripts'
import { holdsData, toTable } from './tables'
import { isListMarker, withWordLists } from './word-lists'

const tags = (names: string): string[] => names.split(' ')

/** What a browser does not show as text. Word keeps its settings in `xml`. */
const INVISIBLE = tags('style title meta link base template xml noembed noframes')
/** What starts a new line, and otherwise means nothing here. */
const CONTAINERS = tags(
  'p div section article aside header footer main nav address center details summary fieldset ' +
    'legend figure figcaption hgroup dl dt dd table caption tr td th form button option textarea',
)
/** The editor offers the levels 2 to 4, since the title is the first. */
const HEADINGS = new Map(
  Object.entries({ h1: 'h2', h2: 'h2', h3: 'h3', h4: 'h4', h5: 'h4', h6: 'h4' }),
)
const FORMATS = tags('b strong i em u s strike del mark code kbd samp tt span')
/** Their text is kept, if they have any that a browser shows. */
const UNSUPPORTED = new Map(
  Object.entries({
    script: 'A script',
    form: 'A form',
    svg: 'A drawing in the HTML',
    canvas: 'A canvas',
    object: 'An embedded object',
    embed: 'An embedded object',
  }),
)
const LINK_PROTOCOLS = ['http:', 'https:', 'mailto:', 'tel:']
const PICTURE_FILE = /\.(?:jpe?g|png|gif|webp|avif|svg)(?:$|[?#])/i
/** Google Docs wraps what is copied from it in a `<b>` that is not bold. */
const NOT_BOLD = /font-weight:\s*(?:normal|400)/i

export interface TidyOptions {
  /** The address of the page that the HTML is from. */
  baseUrl: string
  /** Gets each link's full address, or its path if it was written as one. */
  rewriteLink?: (href: string) => string
}

/**
 * Rewrites any HTML as the few shapes that datocms-html-to-structured-text converts without loss.
 * Left alone, it joins the words of neighbouring cells and `<div>`s, and drops pictures and videos.
 */
export class Tidier {
  /** An embed's element holds its index in this list. */
  readonly embeds: Embed[] = []
  /** What could not be carried, in sentences. */
  readonly losses = new Set<string>()

  constructor(private readonly options: TidyOptions) {}

  childrenOf(parent: Element): ElementContent[] {
    return withWordLists(parent.children).flatMap((child) => this.tidy(child))
  }

  private tidy(node: ElementContent): ElementContent[] {
    if (node.type === 'comment') return []
    if (node.type === 'text') return [node]
    const unsupported = UNSUPPORTED.get(node.tagName)
    if (unsupported) this.losses.add(`${unsupported} was left out.`)
    if (isTag(node, 'script', ...INVISIBLE) || isListMarker(node)) return []

    switch (node.tagName) {
      case 'br':
      case 'hr':
        return [element(node.tagName)]
      case 'a':
        return this.link(node)
      case 'img':
        return this.picture(node)
      case 'noscript':
        return this.noscript(node)
      case 'sup':
      case 'sub':
        return this.superscript(node)
      case 'iframe':
        return this.frame(node)
      case 'video':
      case 'audio':
        return this.media(node)
      case 'figure':
        return this.figure(node)
      case 'table':
        return holdsData(node) ? this.table(node) : this.container(node)
      case 'pre':
        return this.code(node)
      case 'blockquote':
        return [element('p'), ...toQuote(this.childrenOf(node))]
      case 'ul':
      case 'ol':
        return this.list(node)
      case 'li':
        return toItem(this.childrenOf(node))
      default:
        return this.other(node)
    }
  }

  private other(node: Element): ElementContent[] {
    if (isTag(node, ...CONTAINERS)) return this.container(node)
    const children = this.childrenOf(node)
    const heading = HEADINGS.get(node.tagName)
    if (heading) return [element('p'), ...toHeading(heading, children)]

    const style = attribute(node, 'style')
    const isFalseBold = isTag(node, 'b', 'strong') && NOT_BOLD.test(style)
    if (!isTag(node, ...FORMATS) || isFalseBold) return children
    const tagName = node.tagName === 'del' ? 's' : node.tagName
    return formatted(element(tagName, [], { style }), children)
  }

  /** The empty paragraph ends the line before it, even if the container holds nothing. */
  private container(node: Element): ElementContent[] {
    return [element('p'), ...asBlocks(this.childrenOf(node))]
  }

  private embed(embed: Embed): Element {
    this.embeds.push(embed)
    return element(EMBED_TAG, [], { index: this.embeds.length - 1 })
  }

  private embedsIn(nodes: ElementContent[]): Embed[] {
    return embedsWithin(nodes).flatMap(
      ({ properties }) => this.embeds[Number(properties.index)] ?? [],
    )
  }

  private absolute(address: string): string | undefined {
    const { baseUrl } = this.options
    return address && URL.canParse(address, baseUrl) ? new URL(address, baseUrl).href : undefined
  }

  /** Undefined for an address that a link may not have. */
  private target(href: string): string | undefined {
    const url = this.absolute(href)
    if (!url || !LINK_PROTOCOLS.includes(new URL(url).protocol)) return undefined
    const isOnThisSite = /^(?:#|\/(?![/\\]))/.test(href)
    const address = isOnThisSite ? href : url
    return this.options.rewriteLink?.(address) ?? address
  }

  private link(node: Element): ElementContent[] {
    const children = this.childrenOf(node)
    const typed = attribute(node, 'href')
    const holdsLink = allElements(children).some((inner) => isTag(inner, 'a'))
    if (!typed || holdsLink) return children
    const href = this.target(typed)
    if (!href) {
      this.losses.add(`The link to ${typed} became plain text.`)
      return children
    }
    if (/^#./.test(href)) this.losses.add('A link to a place on the same page may need mending.')

    const { target, rel, title } = node.properties
    const link = element('a', [], { href, target, rel, title })
    if (lineOf(children)) return formatted(link, children)

    // A picture block has no link, so one follows it, unless it only opened the picture.
    const [embed] = this.embedsIn(children)
    if (!embed || embed.kind === 'table' || PICTURE_FILE.test(href)) return children
    return [...children, element('p', [{ ...link, children: [text(embed.label || href)] }])]
  }

  private picture(node: Element): ElementContent[] {
    const label = attribute(node, 'alt')
    const url = this.absolute(pictureAddress(node))
    if (url) return [this.embed({ kind: 'picture', url, label, caption: '' })]
    this.losses.add('A picture without an address was left out.')
    return [text(` ${label} `)]
  }

  /** A lazy loader repeats its picture here, for browsers without scripts. */
  private noscript(node: Element): ElementContent[] {
    const previous = this.embeds.at(-1)
    const isRepeat = (child: ElementContent): boolean =>
      child.type === 'element' &&
      previous?.kind === 'picture' &&
      previous.url === this.absolute(pictureAddress(child))
    return this.childrenOf({ ...node, children: node.children.filter((child) => !isRepeat(child)) })
  }

  private superscript(node: Element): ElementContent[] {
    const children = this.childrenOf(node)
    const isPlainText = children.every(({ type }) => type === 'text')
    const words = children.map(textOf).join('')
    if (!/\d/.test(words)) return children

    const converted = isPlainText ? raisedOrLowered(node.tagName, words) : undefined
    if (converted) return [text(converted)]
    this.losses.add(`The raised or lowered "${words.trim()}" became ordinary text.`)
    return children
  }

  private list(node: Element): ElementContent[] {
    const start = attribute(node, 'start') || '1'
    if (start !== '1') this.losses.add(`A list that began at ${start} now begins at 1.`)
    return toList(node.tagName, this.childrenOf(node))
  }

  private linkInstead(noun: string, address: string, label: string): ElementContent[] {
    const href = this.target(address)
    if (!href) {
      this.losses.add(`${noun} without an address was left out.`)
      return [element('p')]
    }
    this.losses.add(`${noun} became a link: ${href}`)
    return [element('p', [element('a', [text(label || href)], { href })])]
  }

  private frame(node: Element): ElementContent[] {
    const address = attribute(node, 'src') || attribute(node, 'dataSrc')
    const title = attribute(node, 'title')
    const video = externalVideo(address, title)
    return video ? [this.embed(video)] : this.linkInstead('A frame', address, title)
  }

  private media(node: Element): ElementContent[] {
    const sources = [node, ...childElements(node, 'source')]
    const address = sources.map((source) => attribute(source, 'src')).find(Boolean) ?? ''
    const label = attribute(node, 'title')
    if (node.tagName === 'audio') return this.linkInstead('A recording', address, label)
    const url = this.absolute(address)
    if (!url) return this.linkInstead('A video', address, label)
    return [this.embed({ kind: 'video', url, label, caption: '' })]
  }

  /** A caption moves into its block if it is plain text, and is otherwise left as a paragraph. */
  private figure(node: Element): ElementContent[] {
    const [captionElement] = childElements(node, 'figcaption')
    const endsWithCaption =
      node.children.findLast(({ type }) => type === 'element') === captionElement
    if (!captionElement || !endsWithCaption) return this.container(node)

    const others = node.children.filter((child) => child !== captionElement)
    const content = this.container({ ...node, children: others })
    const caption = this.container(captionElement)
    const [embed, secondEmbed] = this.embedsIn(content)
    const isPlain = !allElements(caption).some((inner) => isTag(inner, 'a', EMBED_TAG))
    if (!embed || secondEmbed || embed.caption || !isPlain) return [...content, ...caption]
    embed.caption = lineOf(caption)
    return content
  }

  /** A cell holds plain text, so its pictures follow the table. */
  private table(node: Element): ElementContent[] {
    const following: ElementContent[] = []
    const table = toTable(node, (cell) => {
      const content = this.childrenOf(cell)
      this.noteLostLinks('A table', content)
      following.push(...embedsWithin(content))
      return lineOf(content)
    })
    return [table ? this.embed(table) : element('p'), ...following]
  }

  private code(node: Element): ElementContent[] {
    const content = this.childrenOf(node)
    const code = content.map(textOf).join('').replace(/^\n+/, '')
    this.noteLostLinks('A listing', content)
    return [code.trim() ? element('pre', [text(code)]) : element('p'), ...embedsWithin(content)]
  }

  private noteLostLinks(noun: string, content: ElementContent[]): void {
    for (const link of allElements(content).filter((inner) => isTag(inner, 'a'))) {
      this.losses.add(`${noun} lost its link to ${attribute(link, 'href')}`)
    }
  }
}
